package errors
func (i Code) String() string
type Code int
