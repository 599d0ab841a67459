package iter
func Pull2[K, V any](seq Seq2[K, V]) (next func() (K, V, bool), stop func())
func Pull[V any](seq Seq[V]) (next func() (V, bool), stop func())
type Seq2[K any, V any] func(yield func(K, V) bool)
type Seq[V any] func(yield func(V) bool)
