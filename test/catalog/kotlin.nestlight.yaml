rules:
  # kotlin/ensure-clean-architecture
  - id: layering
    files: ["**/core/**/*.kt"]
    pattern: "import :[path]"
    where: { path: '^org\.shop\.(\w+\.)*(storage|screens)\b' }
    message: "the core may not use :[path]"
    examples:
      - file: src/core/cart/Cart.kt
        text: |
          import org.shop.core.Price
          import org.shop.cart.storage.Row
          import org.shop.screens.*
          import org.shop.storage.Table as T
          import org.shop.storagebox.Box
          // import org.shop.screens.Home
          import org.other.storage.Disk
        finds: ["import org.shop.cart.storage.Row", "import org.shop.screens.*", "import org.shop.storage.Table as T"]
      - { file: src/screens/Home.kt, text: "import org.shop.storage.Row", finds: [] }
