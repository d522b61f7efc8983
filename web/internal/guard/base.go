package guard

import (
	"errors"
	"fmt"
	"net/url"
	"path"
	"regexp"
	"strings"
)

var plainPath = regexp.MustCompile(`^(/[\w.~-]+)*/$`)

// ParseBaseURL reads the public address of a server behind a reverse proxy. The result's
// path ends in a slash. It is nil if the text is empty.
func ParseBaseURL(text string) (*url.URL, error) {
	if text == "" {
		return nil, nil
	}
	u, err := url.Parse(text)
	if err == nil {
		u.Path = strings.TrimSuffix(u.Path, "/") + "/"
		err = checkBaseURL(u)
	}
	if err != nil {
		return nil, fmt.Errorf("the base URL must look like https://example.org/moatviz/, and %q does not: %w", text, err)
	}
	return &url.URL{Scheme: u.Scheme, Host: hostOf(u), Path: u.Path}, nil
}

func checkBaseURL(u *url.URL) error {
	switch {
	case u.Scheme != "http" && u.Scheme != "https":
		return errors.New("it starts with neither http:// nor https://")
	case u.Hostname() == "":
		return errors.New("it has no host")
	case u.User != nil || u.RawQuery != "" || u.Fragment != "":
		return errors.New("it has a user, a query or a fragment")
	case !plainPath.MatchString(u.Path) || path.Clean(u.Path+"x") != u.Path+"x":
		return errors.New("the folders of its path must be names made of letters, digits and . _ ~ -")
	}
	return nil
}

// hostOf writes a host as a browser does in an Origin: in lower case, and without the
// scheme's usual port.
func hostOf(u *url.URL) string {
	usualPort := map[string]string{"http": ":80", "https": ":443"}[u.Scheme]
	return strings.TrimSuffix(strings.ToLower(u.Host), usualPort)
}
