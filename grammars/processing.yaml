languages:
  - id: processing
    extends: java
    linguist: [Processing]
    countsAs: [java]
    pairing: paint
