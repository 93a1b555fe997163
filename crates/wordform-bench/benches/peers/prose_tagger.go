// Times the tagger of github.com/jdkato/prose on a file of sentences, one a line with tabs between
// words, and prints the best round's CPU seconds.
package main

import (
	"fmt"
	"log"
	"math"
	"os"
	"strings"
	"syscall"

	"github.com/jdkato/prose/tag"
)

func cpuSeconds() float64 {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		log.Fatal(err)
	}
	return float64(usage.Utime.Nano()+usage.Stime.Nano()) / 1e9
}

func main() {
	text, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	var sentences [][]string
	for _, line := range strings.Split(string(text), "\n") {
		sentences = append(sentences, strings.Split(line, "\t"))
	}
	tagger, best := tag.NewPerceptronTagger(), math.Inf(1)
	for round := 0; round < 3; round++ {
		start := cpuSeconds()
		for _, words := range sentences {
			tagger.Tag(words)
		}
		best = math.Min(best, cpuSeconds()-start)
	}
	fmt.Println(best)
}
