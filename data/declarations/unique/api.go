package unique
func (h Handle[T]) Value() T
func Make[T comparable](value T) Handle[T]
type Handle[T comparable] struct{value *T}
