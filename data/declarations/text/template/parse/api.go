package parse
import strings "strings"
const NodeAction NodeType = 1
const NodeBool NodeType = 2
const NodeBreak NodeType = 21
const NodeChain NodeType = 3
const NodeCommand NodeType = 4
const NodeComment NodeType = 20
const NodeContinue NodeType = 22
const NodeDot NodeType = 5
const NodeField NodeType = 8
const NodeIdentifier NodeType = 9
const NodeIf NodeType = 10
const NodeList NodeType = 11
const NodeNil NodeType = 12
const NodeNumber NodeType = 13
const NodePipe NodeType = 14
const NodeRange NodeType = 15
const NodeString NodeType = 16
const NodeTemplate NodeType = 17
const NodeText NodeType = 0
const NodeVariable NodeType = 18
const NodeWith NodeType = 19
const ParseComments Mode = 1
const SkipFuncCheck Mode = 2
func (a *ActionNode) Copy() Node
func (a *ActionNode) String() string
func (a *ActionNode) tree() *Tree
func (a *ActionNode) writeTo(sb *strings.Builder)
func (b *BoolNode) Copy() Node
func (b *BoolNode) String() string
func (b *BoolNode) tree() *Tree
func (b *BoolNode) writeTo(sb *strings.Builder)
func (b *BranchNode) Copy() Node
func (b *BranchNode) String() string
func (b *BranchNode) tree() *Tree
func (b *BranchNode) writeTo(sb *strings.Builder)
func (b *BreakNode) Copy() Node
func (b *BreakNode) String() string
func (b *BreakNode) tree() *Tree
func (b *BreakNode) writeTo(sb *strings.Builder)
func (c *ChainNode) Add(field string)
func (c *ChainNode) Copy() Node
func (c *ChainNode) String() string
func (c *ChainNode) tree() *Tree
func (c *ChainNode) writeTo(sb *strings.Builder)
func (c *CommandNode) Copy() Node
func (c *CommandNode) String() string
func (c *CommandNode) tree() *Tree
func (c *CommandNode) writeTo(sb *strings.Builder)
func (c *CommentNode) Copy() Node
func (c *CommentNode) String() string
func (c *CommentNode) tree() *Tree
func (c *CommentNode) writeTo(sb *strings.Builder)
func (c *ContinueNode) Copy() Node
func (c *ContinueNode) String() string
func (c *ContinueNode) tree() *Tree
func (c *ContinueNode) writeTo(sb *strings.Builder)
func (d *DotNode) Copy() Node
func (d *DotNode) String() string
func (d *DotNode) Type() NodeType
func (d *DotNode) tree() *Tree
func (d *DotNode) writeTo(sb *strings.Builder)
func (f *FieldNode) Copy() Node
func (f *FieldNode) String() string
func (f *FieldNode) tree() *Tree
func (f *FieldNode) writeTo(sb *strings.Builder)
func (i *IdentifierNode) Copy() Node
func (i *IdentifierNode) SetPos(pos Pos) *IdentifierNode
func (i *IdentifierNode) SetTree(t *Tree) *IdentifierNode
func (i *IdentifierNode) String() string
func (i *IdentifierNode) tree() *Tree
func (i *IdentifierNode) writeTo(sb *strings.Builder)
func (i *IfNode) Copy() Node
func (i item) String() string
func (l *ListNode) Copy() Node
func (l *ListNode) CopyList() *ListNode
func (l *ListNode) String() string
func (l *ListNode) tree() *Tree
func (l *ListNode) writeTo(sb *strings.Builder)
func (n *NilNode) Copy() Node
func (n *NilNode) String() string
func (n *NilNode) Type() NodeType
func (n *NilNode) tree() *Tree
func (n *NilNode) writeTo(sb *strings.Builder)
func (n *NumberNode) Copy() Node
func (n *NumberNode) String() string
func (n *NumberNode) tree() *Tree
func (n *NumberNode) writeTo(sb *strings.Builder)
func (p *PipeNode) Copy() Node
func (p *PipeNode) CopyPipe() *PipeNode
func (p *PipeNode) String() string
func (p *PipeNode) tree() *Tree
func (p *PipeNode) writeTo(sb *strings.Builder)
func (p Pos) Position() Pos
func (r *RangeNode) Copy() Node
func (s *StringNode) Copy() Node
func (s *StringNode) String() string
func (s *StringNode) tree() *Tree
func (s *StringNode) writeTo(sb *strings.Builder)
func (t *TemplateNode) Copy() Node
func (t *TemplateNode) String() string
func (t *TemplateNode) tree() *Tree
func (t *TemplateNode) writeTo(sb *strings.Builder)
func (t *TextNode) Copy() Node
func (t *TextNode) String() string
func (t *TextNode) tree() *Tree
func (t *TextNode) writeTo(sb *strings.Builder)
func (t *Tree) Copy() *Tree
func (t *Tree) ErrorContext(n Node) (location string, context string)
func (t *Tree) Parse(text string, leftDelim string, rightDelim string, treeSet map[string]*Tree, funcs ...map[string]any) (tree *Tree, err error)
func (t NodeType) Type() NodeType
func (v *VariableNode) Copy() Node
func (v *VariableNode) String() string
func (v *VariableNode) tree() *Tree
func (v *VariableNode) writeTo(sb *strings.Builder)
func (w *WithNode) Copy() Node
func IsEmptyTree(n Node) bool
func New(name string, funcs ...map[string]any) *Tree
func NewIdentifier(ident string) *IdentifierNode
func Parse(name string, text string, leftDelim string, rightDelim string, funcs ...map[string]any) (map[string]*Tree, error)
type ActionNode struct{NodeType; Pos; tr *Tree; Line int; Pipe *PipeNode}
type BoolNode struct{NodeType; Pos; tr *Tree; True bool}
type BranchNode struct{NodeType; Pos; tr *Tree; Line int; Pipe *PipeNode; List *ListNode; ElseList *ListNode}
type BreakNode struct{tr *Tree; NodeType; Pos; Line int}
type ChainNode struct{NodeType; Pos; tr *Tree; Node Node; Field []string}
type CommandNode struct{NodeType; Pos; tr *Tree; Args []Node}
type CommentNode struct{NodeType; Pos; tr *Tree; Text string}
type ContinueNode struct{tr *Tree; NodeType; Pos; Line int}
type DotNode struct{NodeType; Pos; tr *Tree}
type FieldNode struct{NodeType; Pos; tr *Tree; Ident []string}
type IdentifierNode struct{NodeType; Pos; tr *Tree; Ident string}
type IfNode struct{BranchNode}
type ListNode struct{NodeType; Pos; tr *Tree; Nodes []Node}
type Mode uint
type NilNode struct{NodeType; Pos; tr *Tree}
type Node interface{Copy() Node; Position() Pos; String() string; Type() NodeType; tree() *Tree; writeTo(*strings.Builder)}
type NodeType int
type NumberNode struct{NodeType; Pos; tr *Tree; IsInt bool; IsUint bool; IsFloat bool; IsComplex bool; Int64 int64; Uint64 uint64; Float64 float64; Complex128 complex128; Text string}
type PipeNode struct{NodeType; Pos; tr *Tree; Line int; IsAssign bool; Decl []*VariableNode; Cmds []*CommandNode}
type Pos int
type RangeNode struct{BranchNode}
type StringNode struct{NodeType; Pos; tr *Tree; Quoted string; Text string}
type TemplateNode struct{NodeType; Pos; tr *Tree; Line int; Name string; Pipe *PipeNode}
type TextNode struct{NodeType; Pos; tr *Tree; Text []byte}
type Tree struct{Name string; ParseName string; Root *ListNode; Mode Mode; text string; funcs []map[string]any; lex *lexer; token [3]item; peekCount int; vars []string; treeSet map[string]*Tree; actionLine int; rangeDepth int; stackDepth int}
type VariableNode struct{NodeType; Pos; tr *Tree; Ident []string}
type WithNode struct{BranchNode}
type item struct{typ itemType; pos Pos; val string; line int}
type itemType int
type lexOptions struct{emitComment bool; breakOK bool; continueOK bool}
type lexer struct{name string; input string; leftDelim string; rightDelim string; pos Pos; start Pos; atEOF bool; parenDepth int; line int; startLine int; item item; insideAction bool; options lexOptions}
