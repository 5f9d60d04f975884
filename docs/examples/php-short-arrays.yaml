# PHP's array(…) becomes […]. The result needs PHP 5.4.
version: 1
ignore: [vendor]
rules:
  - id: short-arrays
    languages: [php]
    pattern: "array(:[items])"
    ignoreCase: true
    where: { 0: { kind: array_creation_expression } }
    fix: "[:[items]]"
    examples:
      - text: "<?php $a = array(1, 'b' => ARRAY(), (array) $c); // array(2)\n"
        fixed: "<?php $a = [1, 'b' => [], (array) $c]; // array(2)\n"
      - { text: "<?php function f(array $a) { return $a->array(1) + A::array(2) + in_array(3, $a); }\n", finds: [] }
