# Written anew with the data. Make your changes in the script that loads it.
if (part eq 'axes' && panel == 1) {
set title "exponential" noenhanced
set xrange [0.9483592:15.63665]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [3.150293:21.07842]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "cuts" noenhanced
unset label
}
if (part eq 'curves' && panel == 1) {
plot data using (on(1699673101) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(410907784) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(249219484) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(1427012589) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(543508465) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1876065574) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(1747763892) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(236054622) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(1699673101) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(410907784) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.48, \
     data using (on(249219484) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(1427012589) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.48, \
     data using (on(543508465) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1876065574) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(1747763892) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36, \
     data using (on(236054622) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38
}
if (part eq 'axes' && panel == 2) {
set title "exponential" noenhanced
set xrange [0.9483592:15.63665]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-5.720679:1.065374]; set ytics 2.00000; set format y '10^{%.0f}'; set ylabel "unfold time (s)" noenhanced
unset label
}
if (part eq 'curves' && panel == 2) {
plot data using (on(1972235276) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.720000)):(at('log2_y_most', log10(2), -5.720000)) with filledcurves fc rgb colors[1] fs transparent solid 0.18 noborder, \
     data using (on(370188062) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.720000)):(at('log2_y_most', log10(2), -5.720000)) with filledcurves fc rgb colors[2] fs transparent solid 0.18 noborder, \
     data using (on(1647779539) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.720000)):(at('log2_y_most', log10(2), -5.720000)) with filledcurves fc rgb colors[3] fs transparent solid 0.18 noborder, \
     data using (on(1282154743) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.720000)):(at('log2_y_most', log10(2), -5.720000)) with filledcurves fc rgb colors[4] fs transparent solid 0.18 noborder, \
     data using (on(772287591) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.720000)):(at('log2_y_most', log10(2), -5.720000)) with filledcurves fc rgb colors[6] fs transparent solid 0.18 noborder, \
     data using (on(881416718) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.720000)):(at('log2_y_most', log10(2), -5.720000)) with filledcurves fc rgb colors[7] fs transparent solid 0.18 noborder, \
     data using (on(2028985013) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.720000)):(at('log2_y_most', log10(2), -5.720000)) with filledcurves fc rgb colors[8] fs transparent solid 0.18 noborder, \
     data using (on(8160200) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.720000)):(at('log2_y_most', log10(2), -5.720000)) with filledcurves fc rgb colors[9] fs transparent solid 0.18 noborder, \
     data using (on(1972235276) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(370188062) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1647779539) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(1282154743) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(772287591) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(881416718) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(2028985013) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(8160200) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(1972235276) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.48, \
     data using (on(370188062) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.61, \
     data using (on(1647779539) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.57, \
     data using (on(1282154743) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(772287591) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(881416718) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(2028985013) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36, \
     data using (on(8160200) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.720000)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38
}
if (part eq 'axes' && panel == 3) {
set title "quadratic" noenhanced
set xrange [3.021573:15.73308]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [5.148533:20.43672]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "cuts" noenhanced
unset label
}
if (part eq 'curves' && panel == 3) {
plot data using (on(1183046670) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1453182100) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1498272122) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(1094829978) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(1854242797) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1725019876) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(1273096887) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(1089589314) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(1183046670) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(1453182100) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.48, \
     data using (on(1498272122) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(1094829978) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(1854242797) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1725019876) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(1273096887) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36, \
     data using (on(1089589314) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38
}
if (part eq 'axes' && panel == 4) {
set title "quadratic" noenhanced
set xrange [3.021573:15.73308]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-4.971559:1.112054]; set ytics 2.00000; set format y '10^{%.0f}'; set ylabel "unfold time (s)" noenhanced
unset label
}
if (part eq 'curves' && panel == 4) {
plot data using (on(574402796) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.970950)):(at('log2_y_most', log10(2), -4.970950)) with filledcurves fc rgb colors[1] fs transparent solid 0.18 noborder, \
     data using (on(697284599) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.970950)):(at('log2_y_most', log10(2), -4.970950)) with filledcurves fc rgb colors[2] fs transparent solid 0.18 noborder, \
     data using (on(1633446525) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.970950)):(at('log2_y_most', log10(2), -4.970950)) with filledcurves fc rgb colors[3] fs transparent solid 0.18 noborder, \
     data using (on(2017289763) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.970950)):(at('log2_y_most', log10(2), -4.970950)) with filledcurves fc rgb colors[4] fs transparent solid 0.18 noborder, \
     data using (on(295109774) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.970950)):(at('log2_y_most', log10(2), -4.970950)) with filledcurves fc rgb colors[6] fs transparent solid 0.18 noborder, \
     data using (on(514289320) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.970950)):(at('log2_y_most', log10(2), -4.970950)) with filledcurves fc rgb colors[7] fs transparent solid 0.18 noborder, \
     data using (on(794723925) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.970950)):(at('log2_y_most', log10(2), -4.970950)) with filledcurves fc rgb colors[8] fs transparent solid 0.18 noborder, \
     data using (on(1071885089) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.970950)):(at('log2_y_most', log10(2), -4.970950)) with filledcurves fc rgb colors[9] fs transparent solid 0.18 noborder, \
     data using (on(574402796) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(697284599) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1633446525) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(2017289763) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(295109774) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(514289320) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(794723925) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(1071885089) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(574402796) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(697284599) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.48, \
     data using (on(1633446525) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.57, \
     data using (on(2017289763) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(295109774) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(514289320) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(794723925) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36, \
     data using (on(1071885089) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.970950)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38
}
if (part eq 'axes' && panel == 5) {
set title "binary-tree" noenhanced
set xrange [0.8683614:17.71659]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [3.131360:21.57068]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "cuts" noenhanced
unset label
}
if (part eq 'curves' && panel == 5) {
plot data using (on(1996758986) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(2014533522) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1558216153) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(1169452820) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(1074521323) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1548169625) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(2053515635) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(1853836100) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(1996758986) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(2014533522) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.48, \
     data using (on(1558216153) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(1169452820) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(1074521323) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1548169625) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(2053515635) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36, \
     data using (on(1853836100) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38
}
if (part eq 'axes' && panel == 6) {
set title "binary-tree" noenhanced
set xrange [0.8683614:17.71659]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-5.773953:1.878396]; set ytics 2.00000; set format y '10^{%.0f}'; set ylabel "unfold time (s)" noenhanced
unset label
}
if (part eq 'curves' && panel == 6) {
plot data using (on(1752203455) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.773188)):(at('log2_y_most', log10(2), -5.773188)) with filledcurves fc rgb colors[1] fs transparent solid 0.18 noborder, \
     data using (on(1490701658) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.773188)):(at('log2_y_most', log10(2), -5.773188)) with filledcurves fc rgb colors[2] fs transparent solid 0.18 noborder, \
     data using (on(1121154989) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.773188)):(at('log2_y_most', log10(2), -5.773188)) with filledcurves fc rgb colors[3] fs transparent solid 0.18 noborder, \
     data using (on(101775335) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.773188)):(at('log2_y_most', log10(2), -5.773188)) with filledcurves fc rgb colors[4] fs transparent solid 0.18 noborder, \
     data using (on(1623391779) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.773188)):(at('log2_y_most', log10(2), -5.773188)) with filledcurves fc rgb colors[6] fs transparent solid 0.18 noborder, \
     data using (on(392218956) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.773188)):(at('log2_y_most', log10(2), -5.773188)) with filledcurves fc rgb colors[7] fs transparent solid 0.18 noborder, \
     data using (on(1695725062) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.773188)):(at('log2_y_most', log10(2), -5.773188)) with filledcurves fc rgb colors[8] fs transparent solid 0.18 noborder, \
     data using (on(1320571276) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.773188)):(at('log2_y_most', log10(2), -5.773188)) with filledcurves fc rgb colors[9] fs transparent solid 0.18 noborder, \
     data using (on(1752203455) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1490701658) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1121154989) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(101775335) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(1623391779) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(392218956) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(1695725062) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)) with lines lc rgb colors[8] lw line_width dt (10,3), \
     data using (on(1320571276) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)) with lines lc rgb colors[9] lw line_width dt (6,2,2,2), \
     data using (on(1752203455) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(1490701658) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.48, \
     data using (on(1121154989) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(101775335) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(1623391779) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.52, \
     data using (on(392218956) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(1695725062) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)):(4 + column('verified')) with points lc rgb colors[8] lw 0.7 pt variable ps 0.36, \
     data using (on(1320571276) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.773188)):(12 + column('verified')) with points lc rgb colors[9] lw 0.7 pt variable ps 0.38
}
if (part eq 'axes' && panel == 1) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.9243; set bmargin at screen 0.7546
}
if (part eq 'axes' && panel == 2) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.9243; set bmargin at screen 0.7546
}
if (part eq 'axes' && panel == 3) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.6511; set bmargin at screen 0.4813
}
if (part eq 'axes' && panel == 4) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.6511; set bmargin at screen 0.4813
}
if (part eq 'axes' && panel == 5) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.3778; set bmargin at screen 0.2081
}
if (part eq 'axes' && panel == 6) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.3778; set bmargin at screen 0.2081
}
if (part eq 'key') {
set label 1 "the cuts and the time of each algorithm" at screen 0.5,0.9801 center noenhanced
set key at screen 0.000,0.1324 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[1] lw line_width dt solid pt 5 ps 0.42 title "epsilon" noenhanced, \
     keyentry with linespoints lc rgb colors[2] lw line_width dt (8,4) pt 7 ps 0.42 title "delta" noenhanced, \
     keyentry with linespoints lc rgb colors[3] lw line_width dt (8,3,2,3) pt 9 ps 0.5 title "delta-caps" noenhanced, \
     2 notitle
unset label
set key at screen 0.333,0.1324 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[4] lw line_width dt (2,3) pt 13 ps 0.42 title "linear" noenhanced, \
     keyentry with linespoints lc rgb colors[6] lw line_width dt solid pt 15 ps 0.45 title "weave" noenhanced, \
     keyentry with linespoints lc rgb colors[7] lw line_width dt (4,4) pt 7 ps 0.42 title "grid" noenhanced, \
     2 notitle
unset label
set key at screen 0.667,0.1324 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[8] lw line_width dt (10,3) pt 5 ps 0.42 title "fingers" noenhanced, \
     keyentry with linespoints lc rgb colors[9] lw line_width dt (6,2,2,2) pt 13 ps 0.45 title "ramps" noenhanced, \
     2 notitle
unset label
set key at screen 0.000,0.0577 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with points lc '#555555' pt 7 ps 0.36 title "filled: the net was built and verified" noenhanced, \
     keyentry with boxes fc '#d0d0d0' fs solid noborder title "the shade spans all runs; marks are medians" noenhanced, \
     2 notitle
unset label
}
if (part eq 'files') {
panels = 6
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.05in,5.02in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./cuts-and-time.pdf"
terminals[2] = "pngcairo size 915,1507 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./cuts-and-time.png"
}
