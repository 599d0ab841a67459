package httptest
import bytes "bytes"
import context "context"
import crypto_tls "crypto/tls"
import crypto_x509 "crypto/x509"
import io "io"
import net "net"
import net_http "net/http"
import sync "sync"
const DefaultRemoteAddr = "1.2.3.4"
func (rw *ResponseRecorder) Flush()
func (rw *ResponseRecorder) Header() net_http.Header
func (rw *ResponseRecorder) Result() *net_http.Response
func (rw *ResponseRecorder) Write(buf []byte) (int, error)
func (rw *ResponseRecorder) WriteHeader(code int)
func (rw *ResponseRecorder) WriteString(str string) (int, error)
func (s *Server) Certificate() *crypto_x509.Certificate
func (s *Server) Client() *net_http.Client
func (s *Server) Close()
func (s *Server) CloseClientConnections()
func (s *Server) Start()
func (s *Server) StartTLS()
func NewRecorder() *ResponseRecorder
func NewRequest(method string, target string, body io.Reader) *net_http.Request
func NewRequestWithContext(ctx context.Context, method string, target string, body io.Reader) *net_http.Request
func NewServer(handler net_http.Handler) *Server
func NewTLSServer(handler net_http.Handler) *Server
func NewUnstartedServer(handler net_http.Handler) *Server
type ResponseRecorder struct{Code int; HeaderMap net_http.Header; Body *bytes.Buffer; Flushed bool; result *net_http.Response; snapHeader net_http.Header; wroteHeader bool}
type Server struct{URL string; Listener net.Listener; EnableHTTP2 bool; TLS *crypto_tls.Config; Config *net_http.Server; certificate *crypto_x509.Certificate; wg sync.WaitGroup; mu sync.Mutex; closed bool; conns map[net.Conn]net_http.ConnState; client *net_http.Client}
