/** The lines for an editor, given the folder of its plugin and the server's command. Every path is quoted as data. */
type Snippet = (plugin: string, command: readonly string[]) => string;

const quoted = (text: string, control: (code: number) => string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, (char) => control(char.charCodeAt(0)))}"`;
const unicode = (text: string): string => quoted(text, (code) => `\\u${code.toString(16).padStart(4, '0')}`);
const lua = (text: string): string => quoted(text, (code) => `\\u{${code.toString(16)}}`);
/** In 'runtimepath', a comma parts two folders. */
const runtimePath = (path: string): string => path.replaceAll(',', '\\,');

export const SNIPPETS: Readonly<Record<string, Snippet>> = {
  neovim: (plugin, command) => `-- nestlight, for init.lua
vim.opt.runtimepath:append(${lua(runtimePath(plugin))})
require("nestlight").setup({ cmd = { ${command.map(lua).join(', ')} } })
`,
  vim: (plugin, command) => `" nestlight, for your vimrc. It needs the plugin vim-lsp.
let g:nestlight_command = [${command.map(unicode).join(', ')}]
let &runtimepath .= "," . ${unicode(runtimePath(plugin))}
runtime plugin/nestlight.vim
`,
  emacs: (plugin, command) => `;; nestlight, for init.el
(add-to-list 'load-path ${unicode(plugin)})
(require 'nestlight)
(setq nestlight-command '(${command.map(unicode).join(' ')}))
(global-nestlight-mode 1)
`,
  sublime: (
    plugin,
    command,
  ) => `// nestlight, for Packages/User/LSP-nestlight.sublime-settings. It needs the package LSP,
// and a copy of this folder as Packages/LSP-nestlight: ${unicode(plugin)}
{
  "command": [${command.map((part) => unicode(part.replaceAll('$', '\\$'))).join(', ')}]
}
`,
  helix: (
    _,
    [program, ...args],
  ) => `# nestlight, for languages.toml. In each language where you want it, add "nestlight" to language-servers.
[language-server.nestlight]
command = ${unicode(program)}
args = [${args.map(unicode).join(', ')}]
${Object.entries({
  c: 'clangd',
  cpp: 'clangd',
  javascript: 'typescript-language-server',
  typescript: 'typescript-language-server',
  json: 'vscode-json-language-server',
  fortran: 'fortls',
})
  .map(([name, main]) => `\n[[language]]\nname = "${name}"\nlanguage-servers = ["${main}", "nestlight"]\n`)
  .join('')}`,
};
