package constraint
func (e *SyntaxError) Error() string
func (x *AndExpr) Eval(ok func(tag string) bool) bool
func (x *AndExpr) String() string
func (x *AndExpr) isExpr()
func (x *NotExpr) Eval(ok func(tag string) bool) bool
func (x *NotExpr) String() string
func (x *NotExpr) isExpr()
func (x *OrExpr) Eval(ok func(tag string) bool) bool
func (x *OrExpr) String() string
func (x *OrExpr) isExpr()
func (x *TagExpr) Eval(ok func(tag string) bool) bool
func (x *TagExpr) String() string
func (x *TagExpr) isExpr()
func GoVersion(x Expr) string
func IsGoBuild(line string) bool
func IsPlusBuild(line string) bool
func Parse(line string) (Expr, error)
func PlusBuildLines(x Expr) ([]string, error)
type AndExpr struct{X Expr; Y Expr}
type Expr interface{Eval(ok func(tag string) bool) bool; String() string; isExpr()}
type NotExpr struct{X Expr}
type OrExpr struct{X Expr; Y Expr}
type SyntaxError struct{Offset int; Err string}
type TagExpr struct{Tag string}
