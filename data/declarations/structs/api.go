package structs
type HostLayout struct{_ hostLayout}
type hostLayout struct{}
