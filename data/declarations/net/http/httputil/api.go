package httputil
import bufio "bufio"
import io "io"
import log "log"
import net "net"
import net_http "net/http"
import net_textproto "net/textproto"
import net_url "net/url"
import sync "sync"
import time "time"
func (cc *ClientConn) Close() error
func (cc *ClientConn) Do(req *net_http.Request) (*net_http.Response, error)
func (cc *ClientConn) Hijack() (c net.Conn, r *bufio.Reader)
func (cc *ClientConn) Pending() int
func (cc *ClientConn) Read(req *net_http.Request) (resp *net_http.Response, err error)
func (cc *ClientConn) Write(req *net_http.Request) error
func (p *ReverseProxy) ServeHTTP(rw net_http.ResponseWriter, req *net_http.Request)
func (r *ProxyRequest) SetURL(target *net_url.URL)
func (r *ProxyRequest) SetXForwarded()
func (sc *ServerConn) Close() error
func (sc *ServerConn) Hijack() (net.Conn, *bufio.Reader)
func (sc *ServerConn) Pending() int
func (sc *ServerConn) Read() (*net_http.Request, error)
func (sc *ServerConn) Write(req *net_http.Request, resp *net_http.Response) error
func DumpRequest(req *net_http.Request, body bool) ([]byte, error)
func DumpRequestOut(req *net_http.Request, body bool) ([]byte, error)
func DumpResponse(resp *net_http.Response, body bool) ([]byte, error)
func NewChunkedReader(r io.Reader) io.Reader
func NewChunkedWriter(w io.Writer) io.WriteCloser
func NewClientConn(c net.Conn, r *bufio.Reader) *ClientConn
func NewProxyClientConn(c net.Conn, r *bufio.Reader) *ClientConn
func NewServerConn(c net.Conn, r *bufio.Reader) *ServerConn
func NewSingleHostReverseProxy(target *net_url.URL) *ReverseProxy
type BufferPool interface{Get() []byte; Put([]byte)}
type ClientConn struct{mu sync.Mutex; c net.Conn; r *bufio.Reader; re error; we error; lastbody io.ReadCloser; nread int; nwritten int; pipereq map[*net_http.Request]uint; pipe net_textproto.Pipeline; writeReq func(*net_http.Request, io.Writer) error}
type ProxyRequest struct{In *net_http.Request; Out *net_http.Request}
type ReverseProxy struct{Rewrite func(*ProxyRequest); Transport net_http.RoundTripper; FlushInterval time.Duration; ErrorLog *log.Logger; BufferPool BufferPool; ModifyResponse func(*net_http.Response) error; ErrorHandler func(net_http.ResponseWriter, *net_http.Request, error); Director func(*net_http.Request)}
type ServerConn struct{mu sync.Mutex; c net.Conn; r *bufio.Reader; re error; we error; lastbody io.ReadCloser; nread int; nwritten int; pipereq map[*net_http.Request]uint; pipe net_textproto.Pipeline}
var ErrClosed *net_http.ProtocolError
var ErrLineTooLong error
var ErrPersistEOF *net_http.ProtocolError
var ErrPipeline *net_http.ProtocolError
