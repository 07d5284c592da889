package tests

import (
	"strings"
	"testing"

	"pathsolvers/internal/check/instance"
)

func TestDirectionsAndDoubts(t *testing.T) {
	t.Parallel()
	const seconds = "id,source,target,cost,reverse_cost,cost_s,reverse_cost_s\n1,0,1,1,1,10,10\n2,2,1,2,2,20,20\n3,0,3,-0.004,0.004,-30,30\n"
	checkTables(t, instance.Paths, []tableCase{
		{"-base 1", "link_id,from_node_id,to_node_id,directed,length\n1,1,2,1,10\n2,3,2,0,4\n3,1,3,1,50\n", "0\n10\n14\n", ""},
		{"-columns from_stop_id,to_stop_id,length -source Platform -path Gate",
			"pathway_id,from_stop_id,to_stop_id,is_bidirectional,length\np1,Gate,Hall,1,20\np2,Hall,Platform,1,35\n", "55: Platform -> Hall -> Gate\n", ""},
		{"", "u,v,w,directed\n1,0,4,FALSE\n2,0,1,maybe\n", "0\n4\nINF\n", `"maybe"`},
		{"-source B -path A", "source,target,length,oneway\nA,B,10,no\nB,C,10,yes\n", "INF\n", "oneway"},
		{"-path C", "from,to,price\nA,B,$50\nB,C,$20\nA,C,$300\n", "1: A -> C\n", "price"},
		{"", "source,target,label\n0,1,a\n1,2,b\n", "0\n1\n2\n", "label"},
		{"-columns 1,2", "source,target,label\n0,1,a\n1,2,b\n", "0\n1\n2\n", ""},
		{"", "from,to,street,minutes\nA,B,Quay,\nB,C,Mall,4\nC,D,Lane,7\n", "", "no column is named as the weight"},
		{"", "from,to,street,minutes\nB,C,Mall,4\nA,B,Quay,\nC,D,Lane,7\n", "", "no column is named as the weight"},
		{"", "city1,city2,km\nParis,Lyon,5\nLyon,Nice,closed\nParis,Pau,4\nPau,Lyon,9\n", "", `line 3: arc: "closed"`},
		{"-columns source,target,cost_s", seconds, "0\n10\n30\nINF\n", ""},
		{"-places 2", seconds, "0.00\n1.00\n3.00\nINF\n", "cost_s"},
		{"-path 3", "from,to,weight\n1,2,5\n2,3,4\n", "INF\n", "has no edges; if the table numbers vertices from 1, give -base 1"},
		{"-path C", "from;to;length\nA;B;1.200\nB;C;950\nA;C;980\n", "951.200: A -> B -> C\n", "1.200 is read as a decimal, but may have a thousands separator"},
		{"", "\"from\" \"to\"\n\"2\" 0 1\n\"3\" 1 2\n\"5\" 2 3\n", "0\n1\n2\n3\n", "row numbers"},
		{"", "\"from\" \"to\"\n\"1\" 0 1\n\"2\" 1 2\n", "0\n1\n2\n", "row numbers"},
		{"", "  from  to  km\n4    0   1   5\n7    1   2   6\n", "0\n5\n11\n", "row numbers"},
		{"", "u v w road\n0 1 4 Main Street\n1 2 3 Long Lane\n", "0\n4\n7\n", ""},
		{"", "x1,y1,from,to,weight\n1.5,2.5,0,1,3\n2.5,3.5,1,2,4\n", "0\n3\n7\n", `"x1"`},
		{"", "note,from,to,weight,label\nx,0,1,5,y\n\"a\nb\",1,2,3,\"c\nd\"\n", "0\n5\n8\n", ""},
		{"", "# Undirected graph: mails.txt\n# Directed graph of mails, made undirected\n# FromNodeId\tToNodeId\n0\t1\n2\t1\n", "0\n1\n2\n", ""},
		{"", " from | to | km\n------+----+---\n a    | b  |  4\n(1 row)\n", "a\t0\nb\t4\n", ""},
		{"", "from to\na b;\nb c;\n", "a\t0\nb\t1\nc\t2\n", ""},
		{"", "Paris,Lyon,5\n0,1,4\n1,2,3\n", "0\n4\n7\n", `"Paris,Lyon,5", is taken for a title`},
		{"-names", "Ash Elm 3\nFir Oak closed\nYew Box 4\n", "", `line 2: arc: "closed"`},
		{"-columns 1,3,4", "0,lane,1,4\nu,road,v,w\n1,lane,2,3\n", "", "line 2: "},
		{"-columns 2,3,4", ",0,1,2,3\n0,0,2,4,9\n", "0\nINF\n4\n", ""},
		{"-columns 3,2,1", "Roads of the north\nz,y,x,line\n4,b,a,9\n", "a\t0\nb\t4\n", ""},
		{"", "Distances from A to B\n0 1 4 # ok\n1 2 3\n", "0\n4\n7\n", ""},
		{"", "Mill Gate,Zoo,4\nZoo,Pier 2,3\n", "Mill Gate\t0\nZoo\t4\nPier 2\t7\n", ""},
		{"", "a,b,c\nt,b,2\nb,a,6\n", "t\t0\nb\t2\na\t8\n", ""},
		{"", "a,b,cap\nsource,target,5\nsource,x,7\n", "source\t0\ntarget\t5\nx\t7\n", ""},
		{"", "start,end,time\nstart,a,5\na,end,7\n", "start\t0\na\t5\nend\t12\n", "is taken for the names of the columns"},
		{"", "v\t\tu\t\tw\n1\t0\t4 # a\n2\t1\t3 # b\n", "0\n4\n7\n", ""},
		{"-names", "Pier #2, Mill Gate, 69\n", "Pier #2\t0\nMill Gate\t69\n", ""},
		{"-names -columns 2,3,4", "1, http://a/b, t, 5\n", "http://a/b\t0\nt\t5\n", ""},
		{"-names -columns 1,2,3", "u\tv\tw\na\tb\t5 km\n", "", `line 2: arc: "5 km" is not a number`},
		{"-names", "a, b, 4\nb, a, 4\nc, d,e, 5\n", "", "line 3: arc: a row has 4 fields"},
		{"-columns 1,2", "0,1,\n1,2,\n", "0\n1\n2\n", ""},
		{"-names", ",city1,city2\n0,a,city1\n1,city1,c\n", "a\t0\ncity1\t1\nc\t2\n", ""},
		{"", strings.Repeat("A line of a long preamble\n", 300) + "to,from,w\nb,a,4\n", "a\t0\nb\t4\n", ""},
		{"", "u,v,w\n#DIV/0!,1,4\n1,2,3\n", "", "line 2: arc: the row"},
		{"-names", "u,v,w\n-,-,km\na,b,4\n", "a\t0\nb\t4\n", ""},
		{"", "u,v,w\n-,-,-\n0,1,4\n", "0\n4\n", ""},
		{"", "u,v,w\n,,5\na,b,4\n", "", "line 2: arc: the tail"},
		{"-names", "from to\na u\nu v\n", "a\t0\nu\t1\nv\t2\n", ""},
		{"", "to node,from node,travel time\n1 0 4\n", "0\n4\n", ""},
		{"", "// source,target,cost\n#go,b,4\nb,c,3\n", "#go\t0\nb\t4\nc\t7\n", ""},
		{"", "# from,to,km\n,,km\na,b,4\n", "a\t0\nb\t4\n", ""},
		{"", "# from,to\na,\na,b\nb,c\n", "", "line 2: arc: the head"},
		{"", "# date,from,to\n2020-01-05,0,x\n2020-01-06,0,1\n", "", `line 2: arc: "x"`},
		{"", "# from,to\na,b\nu,v\nb,u\n", "a\t0\nb\t1\nu\t2\nv\t3\n", ""},
		{"-columns a,b", "a,b\n# 2 nodes, 1 edge\n0,1\n", "0\n1\n", ""},
		{"", "id,u,v,w\n1,0,1,4\n#2,0,1,3\n", "0\n4\n", ""},
		{"", "% id,u,v,w,remark\n0,0,1,4,see #4\n1,1,2,3,\n2,2,0,1,\n", "0\n4\n7\n", ""},
		{"", "u v road\n3 2\n0 1 A1\n1 2 B2\n", "0\n1\n2\n", `"road") is not read`},
		{"", "x|y|2021\n0|1|4\n", "0\n4\n", "is taken for a title"},
		{"", "start,end,time\n\"Pier #2\",C#,2,\n", "Pier #2\t0\nC#\t2\n", ""},
		{"", "u v\n1 Depot\n1 2\n2 3\n", "1\t0\nDepot\t1\n2\t1\n3\t2\n", ""},
		{"-names", "u v length\n      km\n7 8 4\n", "7\t0\n8\t4\n", "is taken for a title"},
		{"-names", "Roads\n#go\tb\t4\n", "#go\t0\nb\t4\n", "is taken for a title"},
		{"-source a", "x,y,2021\na,b,4\n", "x\tINF\ny\tINF\na\t0\nb\t4\n", `line 1, "x,y,2021", is read as an edge`},
		{"-names -columns 1,2", "Zoo,Mill Gate\nZoo,Old Market\n,New York\n", "", "line 3: arc: the tail"},
		{"", "a,b\nb,c,4\nc,a,3\n", "", "line 1: arc: a row has 2 fields"},
		{"", "oneway,i,j\nyes,0,1\nno,1,2\n", "", "-names"},
		{"-columns i,j", "i,j\n3,2\n0,1\n1,2\n", "", "this row may be the counts"},
		{"-names", "5 0\n", "", "line 1: arc: there is no edge"},
	})
	checkTables(t, instance.Itineraries, []tableCase{
		{"-source A -target B", "u,v,length,decibels\nA,B,100,70\nB,C,120,50\nA,C,900,55\n", "100\n", "decibels"},
		{"-source Ann -target Zed", "\"from\",\"to\"\n\"Ann\",\"Bob\"\n\"Bob\",NA\n\"Zed\",NA\n", "1\n", "NA is taken for the name"},
	})
}

func TestStatsGiveTheDescription(t *testing.T) {
	_, _, stats := run("spfa_tarjan -format edges -stats", "Roads\n"+streets)
	wantParts(t, stats, "table separator: commas\n", "table vertices: names\n", "table header: line 2\n", "table first row: line 3\n", "table weight: column 4 (\"noise\")\n")
}
