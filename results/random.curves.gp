# Written anew with the data. Make your changes in the script that loads it.
if (part eq 'axes' && panel == 1) {
set title "extrusion" noenhanced
set xrange [2.137432:11.72074]; set xtics ('16' 4, '64' 6, '256' 8, '1024' 10); set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.8833985:20.46836]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 1) {
plot data using (on(2062023305) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y_least', 1, -0.8812633)):(at('log2_y_most', 1, -0.8812633)) with filledcurves fc rgb colors[1] fs transparent solid 0.18 noborder, \
     data using (on(1233232911) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y_least', 1, -0.8812633)):(at('log2_y_most', 1, -0.8812633)) with filledcurves fc rgb colors[2] fs transparent solid 0.18 noborder, \
     data using (on(886558525) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y_least', 1, -0.8812633)):(at('log2_y_most', 1, -0.8812633)) with filledcurves fc rgb colors[3] fs transparent solid 0.18 noborder, \
     data using (on(646156606) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y_least', 1, -0.8812633)):(at('log2_y_most', 1, -0.8812633)) with filledcurves fc rgb colors[4] fs transparent solid 0.18 noborder, \
     data using (on(2062023305) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, -0.8812633)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1233232911) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, -0.8812633)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(886558525) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, -0.8812633)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(646156606) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, -0.8812633)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(1905858422) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, -0.8812633)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1300414487) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, -0.8812633)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(2062023305) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, -0.8812633)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.73, \
     data using (on(1233232911) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, -0.8812633)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.61, \
     data using (on(886558525) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, -0.8812633)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.57, \
     data using (on(646156606) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, -0.8812633)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(1905858422) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, -0.8812633)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1300414487) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, -0.8812633)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 2) {
set title "blob" noenhanced
set xrange [1.851275:12.05890]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-1.083399:25.66836]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 2) {
plot data using (on(1376317635) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y_least', 1, -1.080723)):(at('log2_y_most', 1, -1.080723)) with filledcurves fc rgb colors[1] fs transparent solid 0.18 noborder, \
     data using (on(1138113679) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y_least', 1, -1.080723)):(at('log2_y_most', 1, -1.080723)) with filledcurves fc rgb colors[2] fs transparent solid 0.18 noborder, \
     data using (on(1859741275) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y_least', 1, -1.080723)):(at('log2_y_most', 1, -1.080723)) with filledcurves fc rgb colors[3] fs transparent solid 0.18 noborder, \
     data using (on(646563494) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y_least', 1, -1.080723)):(at('log2_y_most', 1, -1.080723)) with filledcurves fc rgb colors[4] fs transparent solid 0.18 noborder, \
     data using (on(2077134838) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y_least', 1, -1.080723)):(at('log2_y_most', 1, -1.080723)) with filledcurves fc rgb colors[6] fs transparent solid 0.18 noborder, \
     data using (on(1376317635) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, -1.080723)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1138113679) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, -1.080723)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1859741275) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, -1.080723)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(646563494) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, -1.080723)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(2077134838) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, -1.080723)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(448030617) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, -1.080723)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(1376317635) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, -1.080723)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.73, \
     data using (on(1138113679) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, -1.080723)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.61, \
     data using (on(1859741275) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, -1.080723)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.57, \
     data using (on(646563494) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, -1.080723)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(2077134838) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, -1.080723)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(448030617) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, -1.080723)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36, \
     data using (on(752128911) ? at('log2_x', 1, 1.852296) : NaN):(strcol('status') eq 'gave-up' ? at('log2_y', 1, -1.080723) : NaN) with points lc rgb colors[7] lw 1 pt 3 ps 0.6
}
if (part eq 'axes' && panel == 3) {
set title "maze-2d" noenhanced
set xrange [2.299910:13.50091]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-1.683399:41.26836]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 3) {
plot data using (on(486142425) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y_least', 1, -1.679103)):(at('log2_y_most', 1, -1.679103)) with filledcurves fc rgb colors[1] fs transparent solid 0.18 noborder, \
     data using (on(602147576) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y_least', 1, -1.679103)):(at('log2_y_most', 1, -1.679103)) with filledcurves fc rgb colors[2] fs transparent solid 0.18 noborder, \
     data using (on(1097936984) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y_least', 1, -1.679103)):(at('log2_y_most', 1, -1.679103)) with filledcurves fc rgb colors[3] fs transparent solid 0.18 noborder, \
     data using (on(1051921252) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y_least', 1, -1.679103)):(at('log2_y_most', 1, -1.679103)) with filledcurves fc rgb colors[4] fs transparent solid 0.18 noborder, \
     data using (on(486142425) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, -1.679103)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(602147576) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, -1.679103)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1097936984) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, -1.679103)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(1051921252) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, -1.679103)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(469547393) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, -1.679103)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1974748838) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, -1.679103)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(486142425) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, -1.679103)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(602147576) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, -1.679103)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.48, \
     data using (on(1097936984) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, -1.679103)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(1051921252) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, -1.679103)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(469547393) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, -1.679103)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1974748838) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, -1.679103)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 4) {
set title "maze-3d" noenhanced
set xrange [0.9314718:16.07572]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-1.123399:26.70836]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 4) {
plot data using (on(1513983784) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y_least', 1, -1.120615)):(at('log2_y_most', 1, -1.120615)) with filledcurves fc rgb colors[1] fs transparent solid 0.18 noborder, \
     data using (on(1767661746) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y_least', 1, -1.120615)):(at('log2_y_most', 1, -1.120615)) with filledcurves fc rgb colors[2] fs transparent solid 0.18 noborder, \
     data using (on(897251336) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y_least', 1, -1.120615)):(at('log2_y_most', 1, -1.120615)) with filledcurves fc rgb colors[3] fs transparent solid 0.18 noborder, \
     data using (on(2127233259) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y_least', 1, -1.120615)):(at('log2_y_most', 1, -1.120615)) with filledcurves fc rgb colors[4] fs transparent solid 0.18 noborder, \
     data using (on(1363465163) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y_least', 1, -1.120615)):(at('log2_y_most', 1, -1.120615)) with filledcurves fc rgb colors[6] fs transparent solid 0.18 noborder, \
     data using (on(1513983784) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1767661746) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(897251336) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(2127233259) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(1363465163) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(310070594) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(1486153287) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)) with lines lc rgb colors[10] lw line_width dt (3,2), \
     data using (on(1513983784) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.61, \
     data using (on(1767661746) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.48, \
     data using (on(897251336) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(2127233259) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(1363465163) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(310070594) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.48, \
     data using (on(1486153287) ? at('log2_x', 1, 0.9329863) : NaN):(at('log2_y', 1, -1.120615)):(8 + column('verified')) with points lc rgb colors[10] lw 0.7 pt variable ps 0.42, \
     data using (on(1669064290) ? at('log2_x', 1, 0.9329863) : NaN):(strcol('status') eq 'gave-up' ? at('log2_y', 1, -1.120615) : NaN) with points lc rgb colors[7] lw 1 pt 3 ps 0.6
}
if (part eq 'axes' && panel == 5) {
set title "comb" noenhanced
set xrange [4.500846:15.47800]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.6811870:15.21086]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 5) {
plot data using (on(207047007) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y_least', 1, -0.6795978)):(at('log2_y_most', 1, -0.6795978)) with filledcurves fc rgb colors[1] fs transparent solid 0.18 noborder, \
     data using (on(1357548155) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y_least', 1, -0.6795978)):(at('log2_y_most', 1, -0.6795978)) with filledcurves fc rgb colors[2] fs transparent solid 0.18 noborder, \
     data using (on(1424116510) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y_least', 1, -0.6795978)):(at('log2_y_most', 1, -0.6795978)) with filledcurves fc rgb colors[3] fs transparent solid 0.18 noborder, \
     data using (on(1248974718) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y_least', 1, -0.6795978)):(at('log2_y_most', 1, -0.6795978)) with filledcurves fc rgb colors[4] fs transparent solid 0.18 noborder, \
     data using (on(1760704770) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y_least', 1, -0.6795978)):(at('log2_y_most', 1, -0.6795978)) with filledcurves fc rgb colors[6] fs transparent solid 0.18 noborder, \
     data using (on(207047007) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y', 1, -0.6795978)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1357548155) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y', 1, -0.6795978)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1424116510) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y', 1, -0.6795978)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(1248974718) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y', 1, -0.6795978)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(1760704770) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y', 1, -0.6795978)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1251656961) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y', 1, -0.6795978)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(207047007) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y', 1, -0.6795978)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.36, \
     data using (on(1357548155) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y', 1, -0.6795978)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.48, \
     data using (on(1424116510) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y', 1, -0.6795978)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(1248974718) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y', 1, -0.6795978)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(1760704770) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y', 1, -0.6795978)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1251656961) ? at('log2_x', 1, 4.501944) : NaN):(at('log2_y', 1, -0.6795978)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 6) {
set title "orthostack" noenhanced
set xrange [0.6622994:7.280215]; set xtics ('4' 2, '16' 4, '64' 6); set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.2033985:2.788361]; set ytics ('1' 0, '2' 1, '4' 2); set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 6) {
plot data using (on(829857736) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y_least', 1, -0.2030993)):(at('log2_y_most', 1, -0.2030993)) with filledcurves fc rgb colors[4] fs transparent solid 0.18 noborder, \
     data using (on(858366696) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y_least', 1, -0.2030993)):(at('log2_y_most', 1, -0.2030993)) with filledcurves fc rgb colors[6] fs transparent solid 0.18 noborder, \
     data using (on(774789294) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(187765137) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(2002533235) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(829857736) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(858366696) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1336881726) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y', 1, -0.2030993)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(774789294) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y', 1, -0.2030993)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.73, \
     data using (on(187765137) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y', 1, -0.2030993)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.61, \
     data using (on(2002533235) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y', 1, -0.2030993)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.57, \
     data using (on(829857736) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y', 1, -0.2030993)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(858366696) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y', 1, -0.2030993)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1336881726) ? at('log2_x', 1, 0.6629612) : NaN):(at('log2_y', 1, -0.2030993)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 7) {
set title "orthotube" noenhanced
set xrange [1.476517:13.11056]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-1.700000:41.70000]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 7) {
plot data using (on(1098641106) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y_least', 1, -1.695660)):(at('log2_y_most', 1, -1.695660)) with filledcurves fc rgb colors[1] fs transparent solid 0.18 noborder, \
     data using (on(521325148) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y_least', 1, -1.695660)):(at('log2_y_most', 1, -1.695660)) with filledcurves fc rgb colors[2] fs transparent solid 0.18 noborder, \
     data using (on(1855030605) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y_least', 1, -1.695660)):(at('log2_y_most', 1, -1.695660)) with filledcurves fc rgb colors[3] fs transparent solid 0.18 noborder, \
     data using (on(957317438) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y_least', 1, -1.695660)):(at('log2_y_most', 1, -1.695660)) with filledcurves fc rgb colors[4] fs transparent solid 0.18 noborder, \
     data using (on(1098641106) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(521325148) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1855030605) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(957317438) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(654997797) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1831383074) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, -1.695660)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(1098641106) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, -1.695660)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.73, \
     data using (on(521325148) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, -1.695660)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.61, \
     data using (on(1855030605) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, -1.695660)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.57, \
     data using (on(957317438) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, -1.695660)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(654997797) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, -1.695660)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1831383074) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, -1.695660)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 8) {
set title "towers" noenhanced
set xrange [1.135214:10.77842]; set xtics ('4' 2, '16' 4, '64' 6, '256' 8, '1024' 10); set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.6433985:14.22836]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
}
if (part eq 'curves' && panel == 8) {
plot data using (on(125101656) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y_least', 1, -0.6419113)):(at('log2_y_most', 1, -0.6419113)) with filledcurves fc rgb colors[1] fs transparent solid 0.18 noborder, \
     data using (on(1113762982) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y_least', 1, -0.6419113)):(at('log2_y_most', 1, -0.6419113)) with filledcurves fc rgb colors[2] fs transparent solid 0.18 noborder, \
     data using (on(923548415) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y_least', 1, -0.6419113)):(at('log2_y_most', 1, -0.6419113)) with filledcurves fc rgb colors[3] fs transparent solid 0.18 noborder, \
     data using (on(1605988881) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y_least', 1, -0.6419113)):(at('log2_y_most', 1, -0.6419113)) with filledcurves fc rgb colors[4] fs transparent solid 0.18 noborder, \
     data using (on(2054823903) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y_least', 1, -0.6419113)):(at('log2_y_most', 1, -0.6419113)) with filledcurves fc rgb colors[6] fs transparent solid 0.18 noborder, \
     data using (on(125101656) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y', 1, -0.6419113)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(1113762982) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y', 1, -0.6419113)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(923548415) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y', 1, -0.6419113)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(1605988881) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y', 1, -0.6419113)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(2054823903) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y', 1, -0.6419113)) with lines lc rgb colors[6] lw line_width dt solid, \
     data using (on(1968523352) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y', 1, -0.6419113)) with lines lc rgb colors[7] lw line_width dt (4,4), \
     data using (on(125101656) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y', 1, -0.6419113)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.73, \
     data using (on(1113762982) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y', 1, -0.6419113)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.61, \
     data using (on(923548415) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y', 1, -0.6419113)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.57, \
     data using (on(1605988881) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y', 1, -0.6419113)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36, \
     data using (on(2054823903) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y', 1, -0.6419113)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1968523352) ? at('log2_x', 1, 1.136178) : NaN):(at('log2_y', 1, -0.6419113)):(6 + column('verified')) with points lc rgb colors[7] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 1) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.9428; set bmargin at screen 0.8145
}
if (part eq 'axes' && panel == 2) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.9428; set bmargin at screen 0.8145
}
if (part eq 'axes' && panel == 3) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.7363; set bmargin at screen 0.6080
}
if (part eq 'axes' && panel == 4) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.7363; set bmargin at screen 0.6080
}
if (part eq 'axes' && panel == 5) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.5297; set bmargin at screen 0.4014
}
if (part eq 'axes' && panel == 6) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.5297; set bmargin at screen 0.4014
}
if (part eq 'axes' && panel == 7) {
set lmargin at screen 0.1443; set rmargin at screen 0.4672
set tmargin at screen 0.3232; set bmargin at screen 0.1949
}
if (part eq 'axes' && panel == 8) {
set lmargin at screen 0.6443; set rmargin at screen 0.9672
set tmargin at screen 0.3232; set bmargin at screen 0.1949
}
if (part eq 'key') {
set label 1 "refinement on the random families" at screen 0.5,0.9850 center noenhanced
set key at screen 0.000,0.1377 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[1] lw line_width dt solid pt 5 ps 0.42 title "epsilon" noenhanced, \
     keyentry with linespoints lc rgb colors[2] lw line_width dt (8,4) pt 7 ps 0.42 title "delta" noenhanced, \
     keyentry with linespoints lc rgb colors[3] lw line_width dt (8,3,2,3) pt 9 ps 0.5 title "delta-caps" noenhanced, \
     2 notitle
unset label
set key at screen 0.333,0.1377 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[4] lw line_width dt (2,3) pt 13 ps 0.42 title "linear" noenhanced, \
     keyentry with linespoints lc rgb colors[6] lw line_width dt solid pt 15 ps 0.45 title "weave" noenhanced, \
     keyentry with linespoints lc rgb colors[7] lw line_width dt (4,4) pt 7 ps 0.42 title "grid" noenhanced, \
     2 notitle
unset label
set key at screen 0.667,0.1377 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[10] lw line_width dt (3,2) pt 9 ps 0.5 title "orthotree" noenhanced, \
     2 notitle
unset label
set key at screen 0.000,0.0813 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with points lc '#555555' pt 7 ps 0.36 title "filled: the net was built and verified" noenhanced, \
     keyentry with points lc '#555555' pt 6 ps 0.36 title "hollow: the net was only counted" noenhanced, \
     keyentry with boxes fc '#d0d0d0' fs solid noborder title "the shade spans all runs; marks are medians" noenhanced, \
     keyentry with points lc rgb colors[7] lw 1 pt 3 ps 0.6 title "grid gave up" noenhanced, \
     2 notitle
unset label
}
if (part eq 'files') {
panels = 8
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.05in,6.65in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./random.pdf"
terminals[2] = "pngcairo size 915,1994 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./random.png"
}
