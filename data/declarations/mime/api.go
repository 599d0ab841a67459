package mime
import io "io"
const BEncoding WordEncoder = 98
const QEncoding WordEncoder = 113
func (d *WordDecoder) Decode(word string) (string, error)
func (d *WordDecoder) DecodeHeader(header string) (string, error)
func (e WordEncoder) Encode(charset string, s string) string
func AddExtensionType(ext string, typ string) error
func ExtensionsByType(typ string) ([]string, error)
func FormatMediaType(t string, param map[string]string) string
func ParseMediaType(v string) (mediatype string, params map[string]string, err error)
func TypeByExtension(ext string) string
type WordDecoder struct{CharsetReader func(charset string, input io.Reader) (io.Reader, error)}
type WordEncoder byte
var ErrInvalidMediaParameter error
