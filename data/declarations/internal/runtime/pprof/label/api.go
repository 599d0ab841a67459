package label
type Label struct{Key string; Value string}
