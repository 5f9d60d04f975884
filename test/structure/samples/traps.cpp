#include <map>
namespace shapes {
template <class T, class U = std::map<T, int>>
class Box : public Base<T, U> {
public:
  Box();
  Box(int a) : Base<T, U>(a), wide{a}, tall(size(a)) {}
  template <class V> Box(V &&...a) : tall(1) {}
  virtual ~Box();
  Box &operator=(const Box &) { return *this; }
  T *find(Key);

private:
  struct Row { Row() = default; };
  using Hash = Code(Key);
  std::function<Status(int, int)> done;
  int wide{1}, tall = size(2);
} one, two;

template < class T >
typename std::enable_if<!is_a<T>::value && is_b<T>::value, T>::type pick(std::map<int, T> a, int b);

Shape::Shape(Key a) try : key(a) {} catch (...) {}

void draw(int a, int b) {
  Shape first(a), second(b);
  std::vector<int>list;
  auto *made = new (place) Shape(size(a));
  [&](int c) { step(c); }(a);
  Shape{a, size(b)}.draw();
  step(a < 1, b > size(a));
  try { step(~size(a)); }
  catch (const Error &) {}
}
}
