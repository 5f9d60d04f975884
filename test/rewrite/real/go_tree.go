// Prints the tree of the Go code on standard input as JSON: [type, from, to, children], in bytes.
package main

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"reflect"
)

func facts(node ast.Node) string {
	value := reflect.ValueOf(node).Elem()
	result := value.Type().Name()
	for index := 0; index < value.NumField(); index++ {
		switch field := value.Field(index).Interface().(type) {
		case string, token.Token, ast.ChanDir:
			result += fmt.Sprint(" ", field)
		}
	}
	if call, ok := node.(*ast.CallExpr); ok && call.Ellipsis.IsValid() {
		result += " ..."
	}
	return result
}

func main() {
	file, err := parser.ParseFile(token.NewFileSet(), "", os.Stdin, 0)
	if err != nil {
		fmt.Println("null")
		return
	}
	open := [][]interface{}{{"", 0, 0, []interface{}{}}}
	ast.Inspect(file, func(node ast.Node) bool {
		if last := len(open) - 1; node == nil {
			open[last-1][3] = append(open[last-1][3].([]interface{}), open[last])
			open = open[:last]
		} else {
			open = append(open, []interface{}{facts(node), node.Pos() - 1, node.End() - 1, []interface{}{}})
		}
		return true
	})
	json.NewEncoder(os.Stdout).Encode(open[0])
}
