package examples

import "embed"

//go:embed scripts/*.pram
var scripts embed.FS

// Script is a parallel algorithm in the language of docs/scripts.md, with a graph that suits it.
type Script struct {
	Name   string // of its file, such as luby.pram
	Title  string // for a menu
	Source string
	Graph  string // the name of a file in [Graphs]
}

// Course returns the sample scripts, in the order that a course might teach them.
func Course() []Script {
	course := []Script{
		{Name: "prefix-sums-doubling.pram", Title: "Prefix sums by doubling", Graph: "row.netpad"},
		{Name: "prefix-sums-work-efficient.pram", Title: "Work-efficient prefix sums", Graph: "row.netpad"},
		{Name: "list-ranking-jumping.pram", Title: "List ranking by pointer jumping", Graph: "list.netpad"},
		{Name: "list-ranking-work-optimal.pram", Title: "Work-optimal list ranking", Graph: "list.netpad"},
		{Name: "cole-vishkin.pram", Title: "Cole-Vishkin colouring", Graph: "list.netpad"},
		{Name: "tree-contraction.pram", Title: "Tree contraction", Graph: "tall-tree.netpad"},
		{Name: "luby.pram", Title: "Luby's maximal independent set", Graph: "ears.netpad"},
		{Name: "maximal-matching.pram", Title: "Maximal matching", Graph: "ears.netpad"},
		{Name: "breadth-first-search.pram", Title: "Breadth-first search", Graph: "ears.netpad"},
		{Name: "boruvka.pram", Title: "Borůvka's minimum spanning forest", Graph: "valley.netpad"},
		{Name: "liu-tarjan.pram", Title: "Liu-Tarjan connected components", Graph: "valley.netpad"},
	}
	for i := range course {
		source, err := scripts.ReadFile("scripts/" + course[i].Name)
		if err != nil {
			panic(err) // each is embedded
		}
		course[i].Source = string(source)
	}
	return course
}
