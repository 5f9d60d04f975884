rules:
  # html/extract-i18n-key
  - id: translate-text
    languages: [html]
    pattern: ">:[text]<"
    where: { text: { kind: text, not: "{{|'|\\n" } }
    at: text
    fix: "{{ t(':[text]') }}"
    examples:
      - text: |
          <h1 title="Cart">Your cart</h1>
          <p>
            Pay <b>now</b> or later (free)
          </p>
          <p>{{ total }} due</p> <!-- a note -->
          <script>let a = 1</script>
        fixed: |
          <h1 title="Cart">{{ t('Your cart') }}</h1>
          <p>
            {{ t('Pay') }} <b>{{ t('now') }}</b> {{ t('or later (free)') }}
          </p>
          <p>{{ total }} due</p> <!-- a note -->
          <script>let a = 1</script>

  # html/upgrade-ant-design-vue
  - id: rename-attribute
    languages: [html]
    pattern: ":shown=:[value]"
    where: { 0: { kind: attribute, inside: "<:[_~x-dialog|x-drawer] :[_]>" } }
    fix: ":open=:[value]"
    examples:
      - text: |
          <x-dialog :shown="shown"><x-badge :shown="a" /></x-dialog>
          <x-drawer
            v-if="n > 1"
            :shown='b'
          />
          <x-dialog title=":shown" :shown-at="c"><x-badge :shown="d">e</x-badge></x-dialog>
          <x-dialog-title :shown="f" />
        fixed: |
          <x-dialog :open="shown"><x-badge :shown="a" /></x-dialog>
          <x-drawer
            v-if="n > 1"
            :open='b'
          />
          <x-dialog title=":shown" :shown-at="c"><x-badge :shown="d">e</x-badge></x-dialog>
          <x-dialog-title :shown="f" />
