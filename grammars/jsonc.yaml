languages:
  - id: jsonc
    extends: json
    linguist: [JSON with Comments]
    refines: [json]
    files:
      - "*.jsonc"
      - "*.code-workspace"
      - "*.code-snippets"
      - "*.sublime-{settings,keymap,commands,menu,project,build,color-scheme}"
      - "{ts,js}config{,.*,-*}.json"
      - "*.tsconfig.json"
      - "{,.}{devcontainer,devcontainer-feature,eslintrc,babelrc,oxlintrc,markdownlint,cspell}.json"
      - "{deno,tslint,typedoc,tsdoc,turbo,api-extractor,language-configuration,pyrightconfig,launchSettings,rush,sublime-package}.json"
      - "appsettings{,.*}.json"
      - .eslintrc
      - .babelrc
      - .jshintrc
      - .swcrc
      - "**/{.vscode,.zed,Code/User,.config/zed}/*.json"
