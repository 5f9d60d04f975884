languages:
  - id: objective-c
    extends: cpp
    linguist: [Objective-C, Objective-C++]
    aliases: [objcpp, objective-cpp]
    files: ["*.mm"]
