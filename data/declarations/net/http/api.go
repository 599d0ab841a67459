package http
import bufio "bufio"
import container_list "container/list"
import context "context"
import crypto_tls "crypto/tls"
import io "io"
import io_fs "io/fs"
import log "log"
import mime_multipart "mime/multipart"
import net "net"
import net_http_httptrace "net/http/httptrace"
import net_url "net/url"
import sync "sync"
import sync_atomic "sync/atomic"
import time "time"
const DefaultMaxHeaderBytes = 1048576
const DefaultMaxIdleConnsPerHost = 2
const MethodConnect = "CONNECT"
const MethodDelete = "DELETE"
const MethodGet = "GET"
const MethodHead = "HEAD"
const MethodOptions = "OPTIONS"
const MethodPatch = "PATCH"
const MethodPost = "POST"
const MethodPut = "PUT"
const MethodTrace = "TRACE"
const SameSiteDefaultMode SameSite = 1
const SameSiteLaxMode SameSite = 2
const SameSiteNoneMode SameSite = 4
const SameSiteStrictMode SameSite = 3
const StateActive ConnState = 1
const StateClosed ConnState = 4
const StateHijacked ConnState = 3
const StateIdle ConnState = 2
const StateNew ConnState = 0
const StatusAccepted = 202
const StatusAlreadyReported = 208
const StatusBadGateway = 502
const StatusBadRequest = 400
const StatusConflict = 409
const StatusContinue = 100
const StatusCreated = 201
const StatusEarlyHints = 103
const StatusExpectationFailed = 417
const StatusFailedDependency = 424
const StatusForbidden = 403
const StatusFound = 302
const StatusGatewayTimeout = 504
const StatusGone = 410
const StatusHTTPVersionNotSupported = 505
const StatusIMUsed = 226
const StatusInsufficientStorage = 507
const StatusInternalServerError = 500
const StatusLengthRequired = 411
const StatusLocked = 423
const StatusLoopDetected = 508
const StatusMethodNotAllowed = 405
const StatusMisdirectedRequest = 421
const StatusMovedPermanently = 301
const StatusMultiStatus = 207
const StatusMultipleChoices = 300
const StatusNetworkAuthenticationRequired = 511
const StatusNoContent = 204
const StatusNonAuthoritativeInfo = 203
const StatusNotAcceptable = 406
const StatusNotExtended = 510
const StatusNotFound = 404
const StatusNotImplemented = 501
const StatusNotModified = 304
const StatusOK = 200
const StatusPartialContent = 206
const StatusPaymentRequired = 402
const StatusPermanentRedirect = 308
const StatusPreconditionFailed = 412
const StatusPreconditionRequired = 428
const StatusProcessing = 102
const StatusProxyAuthRequired = 407
const StatusRequestEntityTooLarge = 413
const StatusRequestHeaderFieldsTooLarge = 431
const StatusRequestTimeout = 408
const StatusRequestURITooLong = 414
const StatusRequestedRangeNotSatisfiable = 416
const StatusResetContent = 205
const StatusSeeOther = 303
const StatusServiceUnavailable = 503
const StatusSwitchingProtocols = 101
const StatusTeapot = 418
const StatusTemporaryRedirect = 307
const StatusTooEarly = 425
const StatusTooManyRequests = 429
const StatusUnauthorized = 401
const StatusUnavailableForLegalReasons = 451
const StatusUnprocessableEntity = 422
const StatusUnsupportedMediaType = 415
const StatusUpgradeRequired = 426
const StatusUseProxy = 305
const StatusVariantAlsoNegotiates = 506
const TimeFormat = "Mon, 02 Jan 2006 15:04:05 GMT"
const TrailerPrefix = "Trailer:"
func (c *Client) CloseIdleConnections()
func (c *Client) Do(req *Request) (*Response, error)
func (c *Client) Get(url string) (resp *Response, err error)
func (c *Client) Head(url string) (resp *Response, err error)
func (c *Client) Post(url string, contentType string, body io.Reader) (resp *Response, err error)
func (c *Client) PostForm(url string, data net_url.Values) (resp *Response, err error)
func (c *Cookie) String() string
func (c *Cookie) Valid() error
func (c *CrossOriginProtection) AddInsecureBypassPattern(pattern string)
func (c *CrossOriginProtection) AddTrustedOrigin(origin string) error
func (c *CrossOriginProtection) Check(req *Request) error
func (c *CrossOriginProtection) Handler(h Handler) Handler
func (c *CrossOriginProtection) SetDenyHandler(h Handler)
func (c *ResponseController) EnableFullDuplex() error
func (c *ResponseController) Flush() error
func (c *ResponseController) Hijack() (net.Conn, *bufio.ReadWriter, error)
func (c *ResponseController) SetReadDeadline(deadline time.Time) error
func (c *ResponseController) SetWriteDeadline(deadline time.Time) error
func (c *response) EnableFullDuplex() error
func (c *response) SetReadDeadline(deadline time.Time) error
func (c *response) SetWriteDeadline(deadline time.Time) error
func (c ConnState) String() string
func (cc *ClientConn) Available() int
func (cc *ClientConn) Close() error
func (cc *ClientConn) Err() error
func (cc *ClientConn) InFlight() int
func (cc *ClientConn) Release()
func (cc *ClientConn) Reserve() error
func (cc *ClientConn) RoundTrip(req *Request) (*Response, error)
func (cc *ClientConn) SetStateHook(f func(*ClientConn))
func (cr *connReader) Read(p []byte) (n int, err error)
func (cw *chunkWriter) Write(p []byte) (n int, err error)
func (d Dir) Open(name string) (File, error)
func (e *MaxBytesError) Error() string
func (f HandlerFunc) ServeHTTP(w ResponseWriter, r *Request)
func (h Header) Add(key string, value string)
func (h Header) Clone() Header
func (h Header) Del(key string)
func (h Header) Get(key string) string
func (h Header) Set(key string, value string)
func (h Header) Values(key string) []string
func (h Header) Write(w io.Writer) error
func (h Header) WriteSubset(w io.Writer, exclude map[string]bool) error
func (k *contextKey) String() string
func (k connectMethodKey) String() string
func (mux *ServeMux) Handle(pattern string, handler Handler)
func (mux *ServeMux) HandleFunc(pattern string, handler func(ResponseWriter, *Request))
func (mux *ServeMux) Handler(r *Request) (h Handler, pattern string)
func (mux *ServeMux) ServeHTTP(w ResponseWriter, r *Request)
func (noBody) Close() error
func (noBody) Read([]byte) (int, error)
func (noBody) WriteTo(io.Writer) (int64, error)
func (p *Protocols) SetHTTP1(ok bool)
func (p *Protocols) SetHTTP2(ok bool)
func (p *Protocols) SetUnencryptedHTTP2(ok bool)
func (p *pattern) String() string
func (p Protocols) HTTP1() bool
func (p Protocols) HTTP2() bool
func (p Protocols) String() string
func (p Protocols) UnencryptedHTTP2() bool
func (pc *persistConn) Read(p []byte) (n int, err error)
func (pe *ProtocolError) Error() string
func (pe *ProtocolError) Is(err error) bool
func (r *Request) AddCookie(c *Cookie)
func (r *Request) BasicAuth() (username string, password string, ok bool)
func (r *Request) Clone(ctx context.Context) *Request
func (r *Request) Context() context.Context
func (r *Request) Cookie(name string) (*Cookie, error)
func (r *Request) Cookies() []*Cookie
func (r *Request) CookiesNamed(name string) []*Cookie
func (r *Request) FormFile(key string) (mime_multipart.File, *mime_multipart.FileHeader, error)
func (r *Request) FormValue(key string) string
func (r *Request) MultipartReader() (*mime_multipart.Reader, error)
func (r *Request) ParseForm() error
func (r *Request) ParseMultipartForm(maxMemory int64) error
func (r *Request) PathValue(name string) string
func (r *Request) PostFormValue(key string) string
func (r *Request) ProtoAtLeast(major int, minor int) bool
func (r *Request) Referer() string
func (r *Request) SetBasicAuth(username string, password string)
func (r *Request) SetPathValue(name string, value string)
func (r *Request) UserAgent() string
func (r *Request) WithContext(ctx context.Context) *Request
func (r *Request) Write(w io.Writer) error
func (r *Request) WriteProxy(w io.Writer) error
func (r *Response) Cookies() []*Cookie
func (r *Response) Location() (*net_url.URL, error)
func (r *Response) ProtoAtLeast(major int, minor int) bool
func (r *Response) Write(w io.Writer) error
func (s *Server) Close() error
func (s *Server) ListenAndServe() error
func (s *Server) ListenAndServeTLS(certFile string, keyFile string) error
func (s *Server) RegisterOnShutdown(f func())
func (s *Server) Serve(l net.Listener) error
func (s *Server) ServeTLS(l net.Listener, certFile string, keyFile string) error
func (s *Server) SetKeepAlivesEnabled(v bool)
func (s *Server) Shutdown(ctx context.Context) error
func (t *Transport) CancelRequest(req *Request)
func (t *Transport) Clone() *Transport
func (t *Transport) CloseIdleConnections()
func (t *Transport) NewClientConn(ctx context.Context, scheme string, address string) (*ClientConn, error)
func (t *Transport) RegisterProtocol(scheme string, rt RoundTripper)
func (t *Transport) RoundTrip(req *Request) (*Response, error)
func (w *response) CloseNotify() <-chan bool
func (w *response) Flush()
func (w *response) FlushError() error
func (w *response) Header() Header
func (w *response) Hijack() (rwc net.Conn, buf *bufio.ReadWriter, err error)
func (w *response) ReadFrom(src io.Reader) (n int64, err error)
func (w *response) Write(data []byte) (n int, err error)
func (w *response) WriteHeader(code int)
func (w *response) WriteString(data string) (n int, err error)
func AllowQuerySemicolons(h Handler) Handler
func CanonicalHeaderKey(s string) string
func DetectContentType(data []byte) string
func Error(w ResponseWriter, error string, code int)
func FS(fsys io_fs.FS) FileSystem
func FileServer(root FileSystem) Handler
func FileServerFS(root io_fs.FS) Handler
func Get(url string) (resp *Response, err error)
func Handle(pattern string, handler Handler)
func HandleFunc(pattern string, handler func(ResponseWriter, *Request))
func Head(url string) (resp *Response, err error)
func ListenAndServe(addr string, handler Handler) error
func ListenAndServeTLS(addr string, certFile string, keyFile string, handler Handler) error
func MaxBytesHandler(h Handler, n int64) Handler
func MaxBytesReader(w ResponseWriter, r io.ReadCloser, n int64) io.ReadCloser
func NewCrossOriginProtection() *CrossOriginProtection
func NewFileTransport(fs FileSystem) RoundTripper
func NewFileTransportFS(fsys io_fs.FS) RoundTripper
func NewRequest(method string, url string, body io.Reader) (*Request, error)
func NewRequestWithContext(ctx context.Context, method string, url string, body io.Reader) (*Request, error)
func NewResponseController(rw ResponseWriter) *ResponseController
func NewServeMux() *ServeMux
func NotFound(w ResponseWriter, r *Request)
func NotFoundHandler() Handler
func ParseCookie(line string) ([]*Cookie, error)
func ParseHTTPVersion(vers string) (major int, minor int, ok bool)
func ParseSetCookie(line string) (*Cookie, error)
func ParseTime(text string) (t time.Time, err error)
func Post(url string, contentType string, body io.Reader) (resp *Response, err error)
func PostForm(url string, data net_url.Values) (resp *Response, err error)
func ProxyFromEnvironment(req *Request) (*net_url.URL, error)
func ProxyURL(fixedURL *net_url.URL) func(*Request) (*net_url.URL, error)
func ReadRequest(b *bufio.Reader) (*Request, error)
func ReadResponse(r *bufio.Reader, req *Request) (*Response, error)
func Redirect(w ResponseWriter, r *Request, url string, code int)
func RedirectHandler(url string, code int) Handler
func Serve(l net.Listener, handler Handler) error
func ServeContent(w ResponseWriter, req *Request, name string, modtime time.Time, content io.ReadSeeker)
func ServeFile(w ResponseWriter, r *Request, name string)
func ServeFileFS(w ResponseWriter, r *Request, fsys io_fs.FS, name string)
func ServeTLS(l net.Listener, handler Handler, certFile string, keyFile string) error
func SetCookie(w ResponseWriter, cookie *Cookie)
func StatusText(code int) string
func StripPrefix(prefix string, h Handler) Handler
func TimeoutHandler(h Handler, dt time.Duration, msg string) Handler
type Client struct{Transport RoundTripper; CheckRedirect func(req *Request, via []*Request) error; Jar CookieJar; Timeout time.Duration}
type ClientConn struct{cc genericClientConn; stateHookMu sync.Mutex; userStateHook func(*ClientConn); stateHookRunning bool; lastAvailable int; lastInFlight int; lastClosed bool}
type CloseNotifier interface{CloseNotify() <-chan bool}
type ConnState int
type Cookie struct{Name string; Value string; Quoted bool; Path string; Domain string; Expires time.Time; RawExpires string; MaxAge int; Secure bool; HttpOnly bool; SameSite SameSite; Partitioned bool; Raw string; Unparsed []string}
type CookieJar interface{Cookies(u *net_url.URL) []*Cookie; SetCookies(u *net_url.URL, cookies []*Cookie)}
type CrossOriginProtection struct{bypass sync_atomic.Pointer[ServeMux]; trustedMu sync.RWMutex; trusted map[string]bool; deny sync_atomic.Pointer[Handler]}
type Dir string
type File interface{Readdir(count int) ([]io_fs.FileInfo, error); Stat() (io_fs.FileInfo, error); io.Closer; io.Reader; io.Seeker}
type FileSystem interface{Open(name string) (File, error)}
type Flusher interface{Flush()}
type HTTP2Config struct{MaxConcurrentStreams int; StrictMaxConcurrentRequests bool; MaxDecoderHeaderTableSize int; MaxEncoderHeaderTableSize int; MaxReadFrameSize int; MaxReceiveBufferPerConnection int; MaxReceiveBufferPerStream int; SendPingTimeout time.Duration; PingTimeout time.Duration; WriteByteTimeout time.Duration; PermitProhibitedCipherSuites bool; CountError func(errType string)}
type Handler interface{ServeHTTP(ResponseWriter, *Request)}
type HandlerFunc func(ResponseWriter, *Request)
type Header map[string][]string
type Hijacker interface{Hijack() (net.Conn, *bufio.ReadWriter, error)}
type MaxBytesError struct{Limit int64}
type ProtocolError struct{ErrorString string}
type Protocols struct{bits uint8}
type PushOptions struct{Method string; Header Header}
type Pusher interface{Push(target string, opts *PushOptions) error}
type Request struct{Method string; URL *net_url.URL; Proto string; ProtoMajor int; ProtoMinor int; Header Header; Body io.ReadCloser; GetBody func() (io.ReadCloser, error); ContentLength int64; TransferEncoding []string; Close bool; Host string; Form net_url.Values; PostForm net_url.Values; MultipartForm *mime_multipart.Form; Trailer Header; RemoteAddr string; RequestURI string; TLS *crypto_tls.ConnectionState; Cancel <-chan struct{}; Response *Response; Pattern string; ctx context.Context; pat *pattern; matches []string; otherValues map[string]string}
type Response struct{Status string; StatusCode int; Proto string; ProtoMajor int; ProtoMinor int; Header Header; Body io.ReadCloser; ContentLength int64; TransferEncoding []string; Close bool; Uncompressed bool; Trailer Header; Request *Request; TLS *crypto_tls.ConnectionState}
type ResponseController struct{rw ResponseWriter}
type ResponseWriter interface{Header() Header; Write([]byte) (int, error); WriteHeader(statusCode int)}
type RoundTripper interface{RoundTrip(*Request) (*Response, error)}
type SameSite int
type ServeMux struct{mu sync.RWMutex; tree routingNode; index routingIndex; mux121 serveMux121}
type Server struct{Addr string; Handler Handler; DisableGeneralOptionsHandler bool; TLSConfig *crypto_tls.Config; ReadTimeout time.Duration; ReadHeaderTimeout time.Duration; WriteTimeout time.Duration; IdleTimeout time.Duration; MaxHeaderBytes int; TLSNextProto map[string]func(*Server, *crypto_tls.Conn, Handler); ConnState func(net.Conn, ConnState); ErrorLog *log.Logger; BaseContext func(net.Listener) context.Context; ConnContext func(ctx context.Context, c net.Conn) context.Context; HTTP2 *HTTP2Config; Protocols *Protocols; inShutdown sync_atomic.Bool; disableKeepAlives sync_atomic.Bool; nextProtoOnce sync.Once; nextProtoErr error; mu sync.Mutex; listeners map[*net.Listener]struct{}; activeConn map[*conn]struct{}; onShutdown []func(); listenerGroup sync.WaitGroup}
type Transport struct{idleMu sync.Mutex; closeIdle bool; idleConn map[connectMethodKey][]*persistConn; idleConnWait map[connectMethodKey]wantConnQueue; idleLRU connLRU; reqMu sync.Mutex; reqCanceler map[*Request]context.CancelCauseFunc; altMu sync.Mutex; altProto sync_atomic.Value; connsPerHostMu sync.Mutex; connsPerHost map[connectMethodKey]int; connsPerHostWait map[connectMethodKey]wantConnQueue; dialsInProgress wantConnQueue; Proxy func(*Request) (*net_url.URL, error); OnProxyConnectResponse func(ctx context.Context, proxyURL *net_url.URL, connectReq *Request, connectRes *Response) error; DialContext func(ctx context.Context, network string, addr string) (net.Conn, error); Dial func(network string, addr string) (net.Conn, error); DialTLSContext func(ctx context.Context, network string, addr string) (net.Conn, error); DialTLS func(network string, addr string) (net.Conn, error); TLSClientConfig *crypto_tls.Config; TLSHandshakeTimeout time.Duration; DisableKeepAlives bool; DisableCompression bool; MaxIdleConns int; MaxIdleConnsPerHost int; MaxConnsPerHost int; IdleConnTimeout time.Duration; ResponseHeaderTimeout time.Duration; ExpectContinueTimeout time.Duration; TLSNextProto map[string]func(authority string, c *crypto_tls.Conn) RoundTripper; ProxyConnectHeader Header; GetProxyConnectHeader func(ctx context.Context, proxyURL *net_url.URL, target string) (Header, error); MaxResponseHeaderBytes int64; WriteBufferSize int; ReadBufferSize int; nextProtoOnce sync.Once; h2transport h2Transport; tlsNextProtoWasNil bool; ForceAttemptHTTP2 bool; HTTP2 *HTTP2Config; Protocols *Protocols}
type chunkWriter struct{res *response; header Header; wroteHeader bool; chunking bool}
type conn struct{server *Server; cancelCtx context.CancelFunc; rwc net.Conn; remoteAddr string; tlsState *crypto_tls.ConnectionState; werr error; r *connReader; bufr *bufio.Reader; bufw *bufio.Writer; lastMethod string; curReq sync_atomic.Pointer[response]; curState sync_atomic.Uint64; mu sync.Mutex; hijackedv bool}
type connLRU struct{ll *container_list.List; m map[*persistConn]*container_list.Element}
type connOrError struct{pc *persistConn; err error; idleAt time.Time}
type connReader struct{rwc net.Conn; mu sync.Mutex; conn *conn; hasByte bool; byteBuf [1]byte; cond *sync.Cond; inRead bool; aborted bool; remain int64}
type connectMethod struct{_ incomparable; proxyURL *net_url.URL; targetScheme string; targetAddr string; onlyH1 bool}
type connectMethodKey struct{proxy string; scheme string; addr string; onlyH1 bool}
type contextKey struct{name string}
type entry[K comparable, V any] struct{key K; value V}
type genericClientConn interface{Available() int; Close() error; Err() error; InFlight() int; Release(); Reserve() error; RoundTrip(req *Request) (*Response, error)}
type h2Transport interface{CloseIdleConnections()}
type incomparable [0]func()
type mapping[K comparable, V any] struct{s []entry[K, V]; m map[K]V}
type muxEntry struct{h Handler; pattern string}
type noBody struct{}
type pattern struct{str string; method string; host string; segments []segment; loc string}
type persistConn struct{alt RoundTripper; t *Transport; cacheKey connectMethodKey; conn net.Conn; tlsState *crypto_tls.ConnectionState; br *bufio.Reader; bw *bufio.Writer; nwrite int64; reqch chan requestAndChan; writech chan writeRequest; closech chan struct{}; availch chan struct{}; isProxy bool; sawEOF bool; isClientConn bool; readLimit int64; writeErrCh chan error; writeLoopDone chan struct{}; idleAt time.Time; idleTimer *time.Timer; mu sync.Mutex; numExpectedResponses int; closed error; canceledErr error; reused bool; reserved bool; inFlight bool; internalStateHook func(); mutateHeaderFunc func(Header)}
type requestAndChan struct{_ incomparable; treq *transportRequest; ch chan responseAndError; addedGzip bool; continueCh chan<- struct{}; callerGone <-chan struct{}}
type response struct{conn *conn; req *Request; reqBody io.ReadCloser; cancelCtx context.CancelFunc; wroteHeader bool; wants10KeepAlive bool; wantsClose bool; writeContinueMu sync.Mutex; canWriteContinue sync_atomic.Bool; w *bufio.Writer; cw chunkWriter; handlerHeader Header; calledHeader bool; written int64; contentLength int64; status int; closeAfterReply bool; fullDuplex bool; requestBodyLimitHit bool; trailers []string; handlerDone sync_atomic.Bool; dateBuf [29]byte; clenBuf [10]byte; statusBuf [3]byte; lazyCloseNotifyMu sync.Mutex; closeNotifyCh chan bool; closeNotifyTriggered bool}
type responseAndError struct{_ incomparable; res *Response; err error}
type routingIndex struct{segments map[routingIndexKey][]*pattern; multis []*pattern}
type routingIndexKey struct{pos int; s string}
type routingNode struct{pattern *pattern; handler Handler; children mapping[string, *routingNode]; multiChild *routingNode; emptyChild *routingNode}
type segment struct{s string; wild bool; multi bool}
type serveMux121 struct{mu sync.RWMutex; m map[string]muxEntry; es []muxEntry; hosts bool}
type transportRequest struct{*Request; extra Header; trace *net_http_httptrace.ClientTrace; ctx context.Context; cancel context.CancelCauseFunc; mu sync.Mutex; err error}
type wantConn struct{cm connectMethod; key connectMethodKey; beforeDial func(); afterDial func(); mu sync.Mutex; ctx context.Context; cancelCtx context.CancelFunc; done bool; result chan connOrError}
type wantConnQueue struct{head []*wantConn; headPos int; tail []*wantConn}
type writeRequest struct{req *transportRequest; ch chan<- error; continueCh <-chan struct{}}
var DefaultClient *Client
var DefaultServeMux *ServeMux
var DefaultTransport RoundTripper
var ErrAbortHandler error
var ErrBodyNotAllowed error
var ErrBodyReadAfterClose error
var ErrContentLength error
var ErrHandlerTimeout error
var ErrHeaderTooLong *ProtocolError
var ErrHijacked error
var ErrLineTooLong error
var ErrMissingBoundary *ProtocolError
var ErrMissingContentLength *ProtocolError
var ErrMissingFile error
var ErrNoCookie error
var ErrNoLocation error
var ErrNotMultipart *ProtocolError
var ErrNotSupported *ProtocolError
var ErrSchemeMismatch error
var ErrServerClosed error
var ErrShortBody *ProtocolError
var ErrSkipAltProtocol error
var ErrUnexpectedTrailer *ProtocolError
var ErrUseLastResponse error
var ErrWriteAfterFlush error
var LocalAddrContextKey *contextKey
var NoBody noBody
var ServerContextKey *contextKey
