patterns:
  - !regexp /\A(it|describe) ["']/
  - second
last:
  - a
