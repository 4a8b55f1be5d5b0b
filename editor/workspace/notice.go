package workspace

import (
	"errors"
	"strings"
	"time"

	"github.com/netpad-go/netpad/editor"
)

// briefTime is how long a brief notice stays.
const briefTime = 6 * time.Second

// Notice is a message about a tab that needs no answer. The zero value is no notice.
type Notice struct {
	Text  string
	Offer *Choice // may be nil
	Brief bool    // it goes away by itself
}

// Notice returns the tab's notice.
func (t *Tab) Notice() Notice { return t.notice }

// Notify replaces the tab's notice.
func (t *Tab) Notify(n Notice) {
	t.notice = n
	if t.isCurrent() {
		t.ws.on.NoticeChanged()
	}
	if n.Brief {
		t.ws.Loop.After(briefTime, func() {
			if t.notice == n {
				t.Notify(Notice{})
			}
		})
	}
}

func (t *Tab) notifyBriefly(text string) { t.Notify(Notice{Text: text, Brief: true}) }

// asParagraphs makes one error of several, with a paragraph for each.
func asParagraphs(problems []error) error {
	var paragraphs []string
	for _, problem := range problems {
		paragraphs = append(paragraphs, editor.Sentence(problem.Error())+".")
	}
	return errors.New(strings.Join(paragraphs, "\n\n"))
}
