package synctest
func (b *Bubble) Release()
func (b *Bubble) Run(f func())
type Bubble struct{b any}
