package sys
type NotInHeap struct{_ nih}
type nih struct{}
