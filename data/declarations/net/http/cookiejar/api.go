package cookiejar
import net_http "net/http"
import net_url "net/url"
import sync "sync"
import time "time"
func (j *Jar) Cookies(u *net_url.URL) (cookies []*net_http.Cookie)
func (j *Jar) SetCookies(u *net_url.URL, cookies []*net_http.Cookie)
func New(o *Options) (*Jar, error)
type Jar struct{psList PublicSuffixList; mu sync.Mutex; entries map[string]map[string]entry; nextSeqNum uint64}
type Options struct{PublicSuffixList PublicSuffixList}
type PublicSuffixList interface{PublicSuffix(domain string) string; String() string}
type entry struct{Name string; Value string; Quoted bool; Domain string; Path string; SameSite string; Secure bool; HttpOnly bool; Persistent bool; HostOnly bool; Expires time.Time; Creation time.Time; LastAccess time.Time; seqNum uint64}
