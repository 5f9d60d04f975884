languages:
  - id: gradle
    extends: groovy
    linguist: [Gradle]
    countsAs: [groovy]
    pairing: paint
