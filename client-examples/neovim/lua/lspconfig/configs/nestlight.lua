-- For `require("lspconfig").nestlight.setup({})`, the form from before Neovim 0.11.
return {
  default_config = {
    cmd = require("nestlight.installation").command(),
    root_dir = function(file)
      local is_unnamed = file == "" or file == "."
      return vim.fs.root(is_unnamed and vim.fn.getcwd() or file, { ".git", ".nestlight.yaml", ".nestlight.yml" })
    end,
    single_file_support = true,
  },
  docs = { description = "Highlights and rewrites nested constructs in any file type." },
}
