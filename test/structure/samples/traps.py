@first(1)
@second
async def fetch(a, b=lambda x, y: x, *rest):
    if a: one(); two()
    elif lambda: b: pass
    else: three()
    total = a + \
  b
    text = """
not a dedent
"""
    return [f(x, y) for x, y in rest], sum(k for k, v in b)


class Shape(Base(1), metaclass=Meta):
    def kind(self, case):
        case = parse(case)
        case.run(check(1))
        match(case)
        match(case):
            case Point(x=0) | Line([Point(1), _]) if near(x): draw(x)
            case(1, Point(y)):
                try:
                    move(y)
# A comment at the margin ends no block.
                finally:
                    stop()
