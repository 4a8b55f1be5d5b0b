package workspace

import (
	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Events is how a workspace reaches whatever shows it. Each must be set, and is called on the owning goroutine.
type Events struct {
	Changed         func(editor.Change) // to the current tab
	Leaving         func()              // the current tab, so whatever is being typed must be committed
	Shown           func()              // another tab, or another document in this one
	TitlesChanged   func()
	NoticeChanged   func() // of the current tab
	TasksChanged    func()
	SettingsChanged func()
	ProgramsChanged func()
	DoubleClicked   func(draw.Element)

	ShowResult  func()
	ShowRanking func()

	ScriptsChanged func() // which are open or shown, or the text or outcome of one
	EditScript     func() // the shown one is to get the keys
	AskScriptPath  func(stem string, chosen func(path string))

	// Typing reports whether the user is in a field of text. It may be nil.
	Typing func() bool

	// Failed reports an error, with any ways forward.
	Failed func(title string, err error, offers ...Choice)

	// Ask offers Cancel and the choices, of which the last is the default.
	Ask func(title, question string, choices ...Choice)

	// AskSavePath asks where to save a tab, and calls chosen unless the user cancels.
	AskSavePath func(t *Tab, chosen func(path string, format netpadfmt.Format))

	// These ask how to read a file, and then call [Workspace.Open].
	AskTableOptions func(path string, options netpadfmt.ReadOptions)
	AskReadOptions  func(path string, options netpadfmt.ReadOptions)
	AskWhichGraph   func(path string, graphs int, options netpadfmt.ReadOptions)

	// OfferRecovery asks whether to pass each orphan to [Workspace.Recover].
	OfferRecovery func([]editor.Orphan)
}

// Choice is an answer that the user may give, as by a button.
type Choice struct {
	Label string
	Run   func()
}
