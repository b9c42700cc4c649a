<worksheet><sheetData>
<row><c t="str"><v>due date</v></c><c r="C1" s="0"><v>9</v></c></row>
<row><c t="str"><v>budget</v></c><c><f>7*2</f><v>14</v></c></row>
<row r="5"><c t="str"><v>id</v></c><c t="str"><v>name</v></c><c t="str"><v>from</v></c><c t="str"><v>to</v></c><c t="str"><v>cost</v></c><c t="str"><v>duration</v></c></row>
<row><c><v>1.1000000000000001</v></c>
<c t="inlineStr"><is><r><rPr><b/></rPr><t>Dig_x0009_</t></r><r><t>deep</t></r><rPh><t>sound</t></rPh></is></c>
<c t="str"><v>s</v></c><c t="str"><v>t</v></c><c><v>4</v></c><c><v>1.234</v></c></row>
</sheetData><mergeCells><mergeCell ref="A6:A7"/></mergeCells></worksheet>
