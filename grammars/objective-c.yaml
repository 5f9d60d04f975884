languages:
  - id: objective-c
    extends: cpp
    aliases: [objc, objcpp, objective-cpp]
    files: ["*.mm"]
