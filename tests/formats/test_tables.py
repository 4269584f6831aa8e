import datetime
import io
import re

import openpyxl
import pytest

from kconn.model.errors import ReadError
from tests.formats.reading import costs, notes, read, repacked, workbook

TRIANGLE = {"A-B": 1, "A-C": 2, "B-C": 3}
NUMBERED = {"1-2": 1, "1-3": 2, "2-3": 3}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A B", {"A-B": 1}),
        ("A B 4", {"A-B": 4}),
        ("A B 1,5\nB C 2,5", {"A-B": 1.5, "B-C": 2.5}),
        ("A  B\t1\nA\tC  2\nB C 3", TRIANGLE),
        ("A\t\tB\t1\nA\tC\t2\nB\tC\t\t3", TRIANGLE),
        ("A - B 1\nA - C 2\nB - C 3", TRIANGLE),
        ("A-B 1\nA-C 2\nB-C 3", TRIANGLE),
        ("A - B: 1\nA - C: 2\nB - C: 3", TRIANGLE),
        ("source,target,cost\n1,2.0,1.0\n3,1.0,2.0\n2,3.0,3.0\n4,,", NUMBERED),
        ("source,target,cost\na,1.0,1\nb,2.0,2", {"1.0-a": 1, "2.0-b": 2}),
        ("A B {'weight': np.float64(1.5)}", {"A-B": 1.5}),
        ("von;nach;kosten\nA;B;1.200\nB;C;950", {"A-B": 1200, "B-C": 950}),
        ("from;to;cost\nA;B;1.200\nB;C;9.500", {"A-B": 1.2, "B-C": 9.5}),
        ("from;to;cost\nA;B;1.200\nB;C;950\nA;C;2.5", {"A-B": 1.2, "B-C": 950, "A-C": 2.5}),
        ("u,v,oneway,length\nA,B,True,1\nB,C,False,2", {"A>B": 1, "B>C": 2, "C>B": 2}),
        (",A,B,C\nA,0,1,2\nB,1,0,\nC,2,3,0", {"A>B": 1, "B>A": 1, "A>C": 2, "C>A": 2, "C>B": 3}),
        (",A,B,C,Total\nA,0,1,2,3\nB,1,0,3,4\nC,2,3,0,5\nTotal,3,4,5,12", TRIANGLE),
        (",A,B,Total\nA,0,1,2\nB,1,0,3\nTotal,2,3,0", {"A-B": 1, "A-Total": 2, "B-Total": 3}),
        ("A -> B 1\nB -> A 2", {"A>B": 1, "B>A": 2}),
        ("A B {'weight': 1}\nA C {'weight': 2}\nB C {'weight': 3}", TRIANGLE),
        ("3 3\n1 2 1\n1 3 2\n2 3 3", NUMBERED),
        ("1 2 3\n2 3 4\n3 1 5", {"1-2": 3, "2-3": 4, "1-3": 5}),
        ("0 1 5\n1 2 5\n2 0 5", {"0-1": 5, "1-2": 5, "0-2": 5}),
        ("from,to,cost\n1,2,1\n1,3,2\n2,3,3", NUMBERED),
        ("u v 1\nv x 2\nx y 3", {"u-v": 1, "v-x": 2, "x-y": 3}),
        ("u v\nv w\nw u", {"u-v": 1, "v-w": 1, "u-w": 1}),
        ("u v cost\nu v 1\nv w 2", {"u-v": 1, "v-w": 2}),
        ("x y\ny z", {"x-y": 1, "y-z": 1}),
        ("A,B\nB,C\nC,D\nD,B", {"A-B": 1, "B-C": 1, "C-D": 1, "B-D": 1}),
        ("Person,Friend\nA,B\nB,C\nC,A", dict.fromkeys(TRIANGLE, 1)),
        (",source,target,cost\n0,A,B,1\n1,A,C,2\n2,B,C,3", TRIANGLE),
        ("id,one,other,price\n1,A,B,1\n2,A,C,2\n3,B,C,3", TRIANGLE),
        ("from,to,km\nA,B,1\nfrom,to,km\nA,C,2\nB,C,3", TRIANGLE),
        ("A,B,$1\nA,C,$2.00\nB,C,$3", TRIANGLE),
        ("#1,#2,5", {"#1-#2": 5}),
        ('="007",B,5', {"007-B": 5}),
        (
            "Source,Target,Type,weight,book\rA,B,Directed,3,1\rB,C,Undirected,2,1",
            {"A>B": 3, "B>C": 2, "C>B": 2},
        ),
        ("A,B,1\nB,A,2\nB,C,1\nC,B,1", {"A>B": 1, "B>A": 2, "B>C": 1, "C>B": 1}),
        ("source,target,x,y,cost\nA,B,1,2,3", {"A-B": 3}),
        ("0 1 2\n1 0 3\n2 3 0", NUMBERED),
        ("0\n1 0\n2 3 0", NUMBERED),
        ("0 1 2\n0 3\n0", NUMBERED),
        ("3\n0 1 2\n1 0 3\n2 3 0", NUMBERED),
        ("A;B;C\n0;1;2\n1;0;3\n2;3;0", TRIANGLE),
        ("  A B C\nA 0 1 2\nB 1 0 3\nC 2 3 0", TRIANGLE),
        (",A,B,C\nA,,1,2\nB,,,3\nC,,,", TRIANGLE),
        (",A,B,C\nA,,,\nB,1,,\nC,2,3,", TRIANGLE),
        (",A,B,C\nA,0,1,2\nB,0,0,3\nC,0,0,0", TRIANGLE),
        ("A,0\nB,1,0\nC,2,3,0", TRIANGLE),
        (",A,B,C\nC,2,3,-\nA,-,1,2\nB,1,-,3", TRIANGLE),
        (",1,2,3\n1,0,1,2\n2,1,0,3\n3,2,3,0", NUMBERED),
        (",x,y,z\nx,0,1,2\ny,1,0,3\nz,2,3,0", {"x-y": 1, "x-z": 2, "y-z": 3}),
        (",u,v\nu,0,1\nv,2,0", {"u>v": 1, "v>u": 2}),
        (",A,B,C\nA,0,1,0\nB,1,0,3\nC,0,3,0", {"A-B": 1, "B-C": 3}),
        (",A,B,C\nA,0,0,inf\nB,0,0,3\nC,inf,3,0", {"A-B": 0, "B-C": 3}),
        (
            "Node 1,Node 2,Node 3\n0,1,2\n1,0,3\n2,3,0",
            {"Node 1-Node 2": 1, "Node 1-Node 3": 2, "Node 2-Node 3": 3},
        ),
        ("  0 1 2\n0 0\n1 1 0\n2 2 3 0", {"0-1": 1, "0-2": 2, "1-2": 3}),
        ("Title\nA,0\nB,1,0\nC,2,3,0", TRIANGLE),
        ("1,2,3\n0,,\n1,0,\n2,3,0", NUMBERED),
        ("A B\nA C\nB C", dict.fromkeys(TRIANGLE, 1)),
        ("2 1\n1 3\n2 3", dict.fromkeys(NUMBERED, 1)),
        ("0,1,2\n0,3,3\n1,2,4\n2,3,7", {"0-1": 2, "0-3": 3, "1-2": 4, "2-3": 7}),
        ("1 37 52\n2 40 56\n3 37 56", {"1-2": 5, "1-3": 4, "2-3": 3}),
        ("x,y\n0,0\n3,4", {"1-2": 5}),
        ("0.5 0.5\n3.5 4.5", {"1-2": 5}),
        ("City,Country,X,Y,Population\nA,Q,0,0,7\nB,Q,3,4,8", {"A-B": 5}),
        ("name,x,y\nA,0,0\nA,3,4", {"A-A (2)": 5}),
        ("name,x,y\nx,0,0\ny,3,4\nz,3,0", {"x-y": 5, "x-z": 3, "y-z": 4}),
        ("built,direction,cost,target,source\nno,directed,2,B,A", {"A>B": 2}),
        ("name,lat,lon\nA,0°,45° W\nB,0°,45° E", {"A-B": pytest.approx(10007.54, abs=0.01)}),
    ],
)
def test_reads(text, expected):
    assert costs(read(text)) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("A,B,1\nB,C,x\nC,A,2", "Line 2: “x” is not a number"),
        ("A,B,x\nB,C,1\nC,A,2", "Line 1: “x” is not a number"),
        ("A,B\nB,C,1\nC,A,2", "Line 1: the edge from “A” to “B” has no cost"),
        ("from,to,cost\n\nA,B,-1", "Line 3: the edge from “A” to “B” costs -1"),
        ("from,to,cost\nA,B,1\nB,C,NaN", "Line 3: the edge from “B” to “C” has no cost"),
        ("from,to,cost\nA,B,cheap", "Line 2: “cheap” is not a number"),
        ("from,to,cost\nA,B,1e999", "Line 2"),
        ("A,B,1\nB,C,2\nC,A,3\nC D 4", "Line 4 (“C D 4”) does not use the separator"),
        ("A,B,1\nC;D;4\nB,C,2\nC,A,3", "Line 2 (“C;D;4”) does not use the separator"),
        ("from,to,cost\nA,,1", "Line 2: this edge lacks its target"),
        ("from,to,cost\nA,B,1,5", "Line 2 has 4 cells"),
        ("A,B,1,5\nB,C,2", "Line 1 has 4 cells"),
        ("A B 1\nNew York B 2\nB C 3", "Line 2 has 4 cells"),
        ("A;B;1,5\nB;C;2.5", "Line 2: “2.5” is not a number with a decimal comma"),
        ("A,B,1 km\nB,C,2 m", "Line 2: “2 m” is not in km"),
        ('A,B,1\n"B,C,2\nC,A,3', "Line 2: a quote"),
        ("source,target,cost", "Line 1 is a header, and no data"),
        ("source,cost\nA,1\nB,2", "Line 1"),
        ("from,to,type\nA,B,directed\nB,C,directed\nC,A,dircted", "Line 4: “dircted”"),
        (",A,B,C\nA,0,1,2\nB,1,0,3", "Line 1 names 3 columns, but the matrix has 2 rows"),
        (",A,B,C\nA,0,1,2\nB,1,0,3\nD,2,3,0", "Line 4: no column is left for the row “D”"),
        (",A,B,C\nA,0,1,2\nB,1,0,?\nC,2,3,0", "Line 3, column “C”: “?” is not a number"),
        (",A,B,C\nA,0,2\nB,1,0,3\nC,2,3,0", "Line 2 has fewer entries"),
        ("1\n2 3\n4 5 6", "Line 1"),
        ("name,x,y\nA,0,0\nB,1,", "Line 3 (“B 1”) lacks a coordinate"),
        ("name,lat,lon\nA,0,0\nB,139,35", "Line 3: latitude 139"),
        ("Dear reader, this is a letter.\nIt holds no graph at all, I am afraid, sorry.", "Line"),
        ("just\nwords", "reads these formats"),
        (" \n", "empty"),
    ],
)
def test_refuses(text, message):
    with pytest.raises(ReadError, match=re.escape(message)):
        read(text)


def test_changes_are_noted():
    graph = read("from,to,cost,built\nA,B,5,yes\nB,A,2,no\nC,C,1,no\nB,a,1,\nD,,,")
    assert list(graph) == ["A", "B", "C", "a", "D"]
    assert graph.edges["A", "B"] == {"weight": 2, "built": True}
    for phrase in ("1 loop", "1 parallel edge", "“A” and “a”", "without edges: “D”", "option directed"):
        assert phrase in notes(graph)


def test_unused_columns_of_coordinates_are_noted():
    assert "not used: “z”." in notes(read("name,x,y,z\nA,0,0,0\nB,0,1,5"))
    assert "“weight”. If the rows are edges" in notes(read("x,y,weight\n1,2,5\n2,3,4\n3,1,9"))


def test_requirements_come_with_coordinates():
    graph = read("name,x,y,requirement\nA,0,0,2\nB,1,1,")
    assert dict(graph.nodes(data="requirement")) == {"A": 2, "B": None}


def test_a_workbook_keeps_numbers_and_names_as_shown():
    book = openpyxl.Workbook()
    book.active.append([7, 8.0, 1.234])
    book.active.append(["=1+1", 8, "2,5"])
    book.active["A1"].number_format = "000"
    book.save(out := io.BytesIO())
    assert costs(read(out.getvalue())) == {"007-8": 1.234, "8-=1+1": 2.5}


def test_a_formula_without_a_result_is_not_an_empty_cell():
    data = workbook(Sheet=[["", "A", "B"], ["A", 0, 1], ["B", "=C2", 0]])
    with pytest.raises(ReadError, match=r"Row 3.*=C2"):
        read(data)


def test_formula_results_and_inline_text():
    cells = (
        '<c t="inlineStr"><is><r><t>New </t></r><r><t>York</t></r></is></c>'
        '<c t="str"><f>X1</f><v>B</v></c><c><f>1+1</f><v>2</v></c><c t="str"><f>""</f><v></v></c>'
    )
    sheet = f"<worksheet><sheetData><row>{cells}</row></sheetData></worksheet>"
    assert costs(read(repacked("xl/worksheets/sheet1.xml", sheet))) == {"B-New York": 2}


def test_a_cost_that_became_a_date_is_refused():
    with pytest.raises(ReadError, match="Row 2: “2024-05-01” is not a number"):
        read(workbook(Sheet=[["A", "B", 2], ["B", "C", datetime.date(2024, 5, 1)]]))
