# Written by orthounfold, which leaves this file alone once it is edited. Checksum: 30a0b617
# Run `gnuplot` on this file, in its folder.
data = "./cuts-and-time.data.csv"
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.40in,5.06in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./cuts-and-time.pdf"
terminals[2] = "pngcairo size 1020,1518 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./cuts-and-time.png"

# Whether a row of the data belongs to a curve; a value of it, or else the edge of its axis.
on(curve) = column('curve') == curve
at(name, factor, edge) = strcol(name) eq '' || strcol(name) eq 'NaN' ? edge : factor * column(name)

do for [i = 1:|outputs|] {
reset
set encoding utf8
eval 'set terminal ' . terminals[i]
set output outputs[i]
xml = GPVAL_TERM eq 'svg'
set datafile separator ','
set datafile columnheaders
set border 3 lw 0.8
set tics nomirror out scale 0.4
set xtics offset 0,0.35; set ytics offset 0.6,0
set xlabel offset 0,0.9; set ylabel offset 1.4,0; set title offset 0,-0.8
set grid lc '#e6e6e6' lw 0.5 dt solid
set clip two
unset key
set multiplot

set lmargin at screen 0.1294; set rmargin at screen 0.4706
set tmargin at screen 0.9249; set bmargin at screen 0.7471
set title "exponential" noenhanced
set xrange [0.9483592:15.63665]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [3.150293:21.07842]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "cuts" noenhanced
unset label
plot data using (on(1699673101) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc '#E69F00' lw 3.2 dt solid, \
     data using (on(410907784) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc '#0072B2' lw 2.1 dt (8,4), \
     data using (on(249219484) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data using (on(1427012589) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc '#000000' lw 2.1 dt (2,3), \
     data using (on(543508465) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1876065574) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc '#D55E00' lw 1 dt (4,4), \
     data using (on(1747763892) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)) with lines lc '#6A3D9A' lw 1 dt (10,3), \
     data using (on(1699673101) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.61, \
     data using (on(410907784) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.48, \
     data using (on(249219484) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.42, \
     data using (on(1427012589) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.48, \
     data using (on(543508465) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38, \
     data using (on(1876065574) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(6 + column('verified')) with points lc '#D55E00' lw 0.7 pt variable ps 0.36, \
     data using (on(1747763892) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', 1, 3.152086)):(4 + column('verified')) with points lc '#6A3D9A' lw 0.7 pt variable ps 0.36

set lmargin at screen 0.6294; set rmargin at screen 0.9706
set tmargin at screen 0.9249; set bmargin at screen 0.7471
set title "exponential" noenhanced
set xrange [0.9483592:15.63665]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-5.635435:1.125703]; set ytics 2.00000; set format y '10^{%.0f}'; set ylabel "unfold time (s)" noenhanced
unset label
plot data using (on(1972235276) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.634759)):(at('log2_y_most', log10(2), -5.634759)) with filledcurves fc '#E69F00' fs transparent solid 0.18 noborder, \
     data using (on(370188062) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.634759)):(at('log2_y_most', log10(2), -5.634759)) with filledcurves fc '#0072B2' fs transparent solid 0.18 noborder, \
     data using (on(1647779539) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.634759)):(at('log2_y_most', log10(2), -5.634759)) with filledcurves fc '#009E73' fs transparent solid 0.18 noborder, \
     data using (on(1282154743) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.634759)):(at('log2_y_most', log10(2), -5.634759)) with filledcurves fc '#000000' fs transparent solid 0.18 noborder, \
     data using (on(772287591) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.634759)):(at('log2_y_most', log10(2), -5.634759)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(881416718) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.634759)):(at('log2_y_most', log10(2), -5.634759)) with filledcurves fc '#D55E00' fs transparent solid 0.18 noborder, \
     data using (on(2028985013) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y_least', log10(2), -5.634759)):(at('log2_y_most', log10(2), -5.634759)) with filledcurves fc '#6A3D9A' fs transparent solid 0.18 noborder, \
     data using (on(1972235276) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)) with lines lc '#E69F00' lw 1 dt solid, \
     data using (on(370188062) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)) with lines lc '#0072B2' lw 2.1 dt (8,4), \
     data using (on(1647779539) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data using (on(1282154743) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)) with lines lc '#000000' lw 2.1 dt (2,3), \
     data using (on(772287591) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(881416718) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)) with lines lc '#D55E00' lw 1 dt (4,4), \
     data using (on(2028985013) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)) with lines lc '#6A3D9A' lw 1 dt (10,3), \
     data using (on(1972235276) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.36, \
     data using (on(370188062) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.48, \
     data using (on(1647779539) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.42, \
     data using (on(1282154743) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.48, \
     data using (on(772287591) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38, \
     data using (on(881416718) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)):(6 + column('verified')) with points lc '#D55E00' lw 0.7 pt variable ps 0.36, \
     data using (on(2028985013) ? at('log2_x', 1, 0.9498281) : NaN):(at('log2_y', log10(2), -5.634759)):(4 + column('verified')) with points lc '#6A3D9A' lw 0.7 pt variable ps 0.36

set lmargin at screen 0.1294; set rmargin at screen 0.4706
set tmargin at screen 0.6443; set bmargin at screen 0.4664
set title "quadratic" noenhanced
set xrange [3.021573:15.73308]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [5.148533:20.43672]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "cuts" noenhanced
unset label
plot data using (on(1183046670) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc '#E69F00' lw 3.2 dt solid, \
     data using (on(1453182100) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc '#0072B2' lw 2.1 dt (8,4), \
     data using (on(1498272122) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data using (on(1094829978) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(1854242797) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1725019876) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc '#D55E00' lw 1 dt (4,4), \
     data using (on(1273096887) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)) with lines lc '#6A3D9A' lw 1 dt (10,3), \
     data using (on(1183046670) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.61, \
     data using (on(1453182100) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.48, \
     data using (on(1498272122) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.42, \
     data using (on(1094829978) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(1854242797) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38, \
     data using (on(1725019876) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(6 + column('verified')) with points lc '#D55E00' lw 0.7 pt variable ps 0.36, \
     data using (on(1273096887) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', 1, 5.150062)):(4 + column('verified')) with points lc '#6A3D9A' lw 0.7 pt variable ps 0.36

set lmargin at screen 0.6294; set rmargin at screen 0.9706
set tmargin at screen 0.6443; set bmargin at screen 0.4664
set title "quadratic" noenhanced
set xrange [3.021573:15.73308]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-4.779405:1.217480]; set ytics 1.00000; set format y '10^{%.0f}'; set ylabel "unfold time (s)" noenhanced
unset label
plot data using (on(574402796) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.778806)):(at('log2_y_most', log10(2), -4.778806)) with filledcurves fc '#E69F00' fs transparent solid 0.18 noborder, \
     data using (on(697284599) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.778806)):(at('log2_y_most', log10(2), -4.778806)) with filledcurves fc '#0072B2' fs transparent solid 0.18 noborder, \
     data using (on(1633446525) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.778806)):(at('log2_y_most', log10(2), -4.778806)) with filledcurves fc '#009E73' fs transparent solid 0.18 noborder, \
     data using (on(2017289763) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.778806)):(at('log2_y_most', log10(2), -4.778806)) with filledcurves fc '#000000' fs transparent solid 0.18 noborder, \
     data using (on(295109774) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.778806)):(at('log2_y_most', log10(2), -4.778806)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(514289320) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.778806)):(at('log2_y_most', log10(2), -4.778806)) with filledcurves fc '#D55E00' fs transparent solid 0.18 noborder, \
     data using (on(794723925) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y_least', log10(2), -4.778806)):(at('log2_y_most', log10(2), -4.778806)) with filledcurves fc '#6A3D9A' fs transparent solid 0.18 noborder, \
     data using (on(574402796) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)) with lines lc '#E69F00' lw 2.1 dt solid, \
     data using (on(697284599) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)) with lines lc '#0072B2' lw 1 dt (8,4), \
     data using (on(1633446525) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data using (on(2017289763) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(295109774) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(514289320) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)) with lines lc '#D55E00' lw 1 dt (4,4), \
     data using (on(794723925) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)) with lines lc '#6A3D9A' lw 1 dt (10,3), \
     data using (on(574402796) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.48, \
     data using (on(697284599) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.36, \
     data using (on(1633446525) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.42, \
     data using (on(2017289763) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(295109774) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38, \
     data using (on(514289320) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)):(6 + column('verified')) with points lc '#D55E00' lw 0.7 pt variable ps 0.36, \
     data using (on(794723925) ? at('log2_x', 1, 3.022845) : NaN):(at('log2_y', log10(2), -4.778806)):(4 + column('verified')) with points lc '#6A3D9A' lw 0.7 pt variable ps 0.36

set lmargin at screen 0.1294; set rmargin at screen 0.4706
set tmargin at screen 0.3636; set bmargin at screen 0.1858
set title "binary-tree" noenhanced
set xrange [0.8683614:17.71659]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [3.131360:21.57068]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "cuts" noenhanced
unset label
plot data using (on(1996758986) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc '#E69F00' lw 3.2 dt solid, \
     data using (on(2014533522) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc '#0072B2' lw 2.1 dt (8,4), \
     data using (on(1558216153) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data using (on(1169452820) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(1074521323) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1548169625) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc '#D55E00' lw 1 dt (4,4), \
     data using (on(2053515635) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)) with lines lc '#6A3D9A' lw 1 dt (10,3), \
     data using (on(1996758986) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.61, \
     data using (on(2014533522) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.48, \
     data using (on(1558216153) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.42, \
     data using (on(1169452820) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(1074521323) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38, \
     data using (on(1548169625) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(6 + column('verified')) with points lc '#D55E00' lw 0.7 pt variable ps 0.36, \
     data using (on(2053515635) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', 1, 3.133204)):(4 + column('verified')) with points lc '#6A3D9A' lw 0.7 pt variable ps 0.36

set lmargin at screen 0.6294; set rmargin at screen 0.9706
set tmargin at screen 0.3636; set bmargin at screen 0.1858
set title "binary-tree" noenhanced
set xrange [0.8683614:17.71659]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-5.588456:2.003769]; set ytics 2.00000; set format y '10^{%.0f}'; set ylabel "unfold time (s)" noenhanced
unset label
plot data using (on(1752203455) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.587697)):(at('log2_y_most', log10(2), -5.587697)) with filledcurves fc '#E69F00' fs transparent solid 0.18 noborder, \
     data using (on(1490701658) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.587697)):(at('log2_y_most', log10(2), -5.587697)) with filledcurves fc '#0072B2' fs transparent solid 0.18 noborder, \
     data using (on(1121154989) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.587697)):(at('log2_y_most', log10(2), -5.587697)) with filledcurves fc '#009E73' fs transparent solid 0.18 noborder, \
     data using (on(101775335) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.587697)):(at('log2_y_most', log10(2), -5.587697)) with filledcurves fc '#000000' fs transparent solid 0.18 noborder, \
     data using (on(1623391779) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.587697)):(at('log2_y_most', log10(2), -5.587697)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(392218956) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.587697)):(at('log2_y_most', log10(2), -5.587697)) with filledcurves fc '#D55E00' fs transparent solid 0.18 noborder, \
     data using (on(1695725062) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y_least', log10(2), -5.587697)):(at('log2_y_most', log10(2), -5.587697)) with filledcurves fc '#6A3D9A' fs transparent solid 0.18 noborder, \
     data using (on(1752203455) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)) with lines lc '#E69F00' lw 3.2 dt solid, \
     data using (on(1490701658) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)) with lines lc '#0072B2' lw 2.1 dt (8,4), \
     data using (on(1121154989) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data using (on(101775335) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(1623391779) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(392218956) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)) with lines lc '#D55E00' lw 1 dt (4,4), \
     data using (on(1695725062) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)) with lines lc '#6A3D9A' lw 1 dt (10,3), \
     data using (on(1752203455) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.61, \
     data using (on(1490701658) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.48, \
     data using (on(1121154989) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.42, \
     data using (on(101775335) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(1623391779) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38, \
     data using (on(392218956) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)):(6 + column('verified')) with points lc '#D55E00' lw 0.7 pt variable ps 0.36, \
     data using (on(1695725062) ? at('log2_x', 1, 0.8700463) : NaN):(at('log2_y', log10(2), -5.587697)):(4 + column('verified')) with points lc '#6A3D9A' lw 0.7 pt variable ps 0.36

unset label; unset border; unset tics; unset grid; unset title; unset xlabel; unset ylabel
set lmargin at screen 0; set rmargin at screen 1; set bmargin at screen 0; set tmargin at screen 1
set label 1 "the cuts and the time of each algorithm" at screen 0.5,0.9802 center noenhanced
set key at screen 0.000,0.1127 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#E69F00' lw 1 dt solid pt 5 ps 0.42 title "epsilon" noenhanced, \
     keyentry with linespoints lc '#0072B2' lw 1 dt (8,4) pt 7 ps 0.42 title "delta" noenhanced, \
     keyentry with linespoints lc '#009E73' lw 1 dt (8,3,2,3) pt 9 ps 0.5 title "delta-caps" noenhanced, \
     keyentry with linespoints lc '#000000' lw 1 dt (2,3) pt 13 ps 0.42 title "linear" noenhanced, \
     2 notitle
unset label
set key at screen 0.520,0.1127 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#CC3399' lw 1 dt solid pt 15 ps 0.45 title "weave" noenhanced, \
     keyentry with linespoints lc '#D55E00' lw 1 dt (4,4) pt 7 ps 0.42 title "grid" noenhanced, \
     keyentry with linespoints lc '#6A3D9A' lw 1 dt (10,3) pt 5 ps 0.42 title "fingers" noenhanced, \
     keyentry with points lc '#555555' pt 7 ps 0.36 title 'filled: net verified', \
     2 notitle
unset label
unset multiplot
unset output
}
