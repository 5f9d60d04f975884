package traps

type Reader interface {
	Read(a, b []byte, n int) (int, error)
}

func (r *File) Copy(to, from string, all ...int) (a, b List[int]) {
	data := []byte(to)
	nodes := []*Node(nil)
	size := all[0]*scale(2) +
		offset(a, b*2)
	if list := []int{1, 2}; len(list) > 0 {
		size++
	} else if f := func() {}; f != nil {
		return
	}
	if all[0] > 1 { stop() }; start()
outer:
	for i := 0; i < size; i++ {
		switch kind(i); i {
		case first(1), 2:
			use(data[1:2], nodes)
			fallthrough
		default:
			continue outer
		}
	}
	builder.
		Add(1).
		Done()
	return
}
