require("nestlight").activate()
