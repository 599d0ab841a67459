package comment
func (*Code) block()
func (*DocLink) text()
func (*Heading) block()
func (*Link) text()
func (*List) block()
func (*Paragraph) block()
func (Italic) text()
func (Plain) text()
func (h *Heading) DefaultID() string
func (l *DocLink) DefaultURL(baseURL string) string
func (l *List) BlankBefore() bool
func (l *List) BlankBetween() bool
func (p *Parser) Parse(text string) *Doc
func (p *Printer) Comment(d *Doc) []byte
func (p *Printer) HTML(d *Doc) []byte
func (p *Printer) Markdown(d *Doc) []byte
func (p *Printer) Text(d *Doc) []byte
func DefaultLookupPackage(name string) (importPath string, ok bool)
type Block interface{block()}
type Code struct{Text string}
type Doc struct{Content []Block; Links []*LinkDef}
type DocLink struct{Text []Text; ImportPath string; Recv string; Name string}
type Heading struct{Text []Text}
type Italic string
type Link struct{Auto bool; Text []Text; URL string}
type LinkDef struct{Text string; URL string; Used bool}
type List struct{Items []*ListItem; ForceBlankBefore bool; ForceBlankBetween bool}
type ListItem struct{Number string; Content []Block}
type Paragraph struct{Text []Text}
type Parser struct{Words map[string]string; LookupPackage func(name string) (importPath string, ok bool); LookupSym func(recv string, name string) (ok bool)}
type Plain string
type Printer struct{HeadingLevel int; HeadingID func(h *Heading) string; DocLinkURL func(link *DocLink) string; DocLinkBaseURL string; TextPrefix string; TextCodePrefix string; TextWidth int}
type Text interface{text()}
