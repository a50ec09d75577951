# Run `gnuplot` on this file, in its folder.
data = "./random.data.csv"
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.4in,6.15in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./random.pdf"
terminals[2] = "pngcairo size 1020,1846 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./random.png"

do for [i = 1:|outputs|] {
reset
set encoding utf8
eval 'set terminal ' . terminals[i]
set output outputs[i]
set datafile separator ','
set border 3 lw 0.8
set tics nomirror out scale 0.4
set xtics offset 0,0.35; set ytics offset 0.6,0
set xlabel offset 0,0.9; set ylabel offset 1.4,0; set title offset 0,-0.8
set grid lc '#e6e6e6' lw 0.5 dt solid
set clip two
unset key
set multiplot

set lmargin at screen 0.1294; set rmargin at screen 0.4765
set tmargin at screen 0.9708; set bmargin at screen 0.8245
set title "extrusion" noenhanced
set xrange [2.238:9.109]; set xtics 2; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.805:20.365]; set ytics 4; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::16::20 using 3:5:6 with filledcurves fc '#000000' fs transparent solid 0.16 noborder, \
     data every ::11::15 using 3:5:6 with filledcurves fc '#009E73' fs transparent solid 0.16 noborder, \
     data every ::6::10 using 3:5:6 with filledcurves fc '#0072B2' fs transparent solid 0.16 noborder, \
     data every ::1::5 using 3:5:6 with filledcurves fc '#E69F00' fs transparent solid 0.16 noborder, \
     data every ::1::5 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::1::5 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::6::10 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::6::10 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::11::15 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::11::15 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::16::20 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::16::20 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.6294; set rmargin at screen 0.9765
set tmargin at screen 0.9708; set bmargin at screen 0.8245
set title "blob" noenhanced
set xrange [1.948:9.552]; set xtics 2; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.605:25.565]; set ytics 4; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::36::40 using 3:5:6 with filledcurves fc '#000000' fs transparent solid 0.16 noborder, \
     data every ::31::35 using 3:5:6 with filledcurves fc '#009E73' fs transparent solid 0.16 noborder, \
     data every ::26::30 using 3:5:6 with filledcurves fc '#0072B2' fs transparent solid 0.16 noborder, \
     data every ::21::25 using 3:5:6 with filledcurves fc '#E69F00' fs transparent solid 0.16 noborder, \
     data every ::21::25 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::21::25 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::26::30 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::26::30 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::31::35 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::31::35 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::36::40 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::36::40 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.1294; set rmargin at screen 0.4765
set tmargin at screen 0.7400; set bmargin at screen 0.5938
set title "maze-2d" noenhanced
set xrange [2.580:11.407]; set xtics 2; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.437:41.148]; set ytics 8; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::56::60 using 3:5:6 with filledcurves fc '#000000' fs transparent solid 0.16 noborder, \
     data every ::51::55 using 3:5:6 with filledcurves fc '#009E73' fs transparent solid 0.16 noborder, \
     data every ::46::50 using 3:5:6 with filledcurves fc '#0072B2' fs transparent solid 0.16 noborder, \
     data every ::41::45 using 3:5:6 with filledcurves fc '#E69F00' fs transparent solid 0.16 noborder, \
     data every ::41::45 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::41::45 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::46::50 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::46::50 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::51::55 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::51::55 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::56::60 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::56::60 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.6294; set rmargin at screen 0.9765
set tmargin at screen 0.7400; set bmargin at screen 0.5938
set title "maze-3d" noenhanced
set xrange [2.170:10.868]; set xtics 2; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.565:26.605]; set ytics 8; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::76::80 using 3:5:6 with filledcurves fc '#000000' fs transparent solid 0.16 noborder, \
     data every ::71::75 using 3:5:6 with filledcurves fc '#009E73' fs transparent solid 0.16 noborder, \
     data every ::66::70 using 3:5:6 with filledcurves fc '#0072B2' fs transparent solid 0.16 noborder, \
     data every ::61::65 using 3:5:6 with filledcurves fc '#E69F00' fs transparent solid 0.16 noborder, \
     data every ::61::65 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::61::65 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::66::70 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::66::70 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::71::75 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::71::75 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::76::80 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::76::80 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.1294; set rmargin at screen 0.4765
set tmargin at screen 0.5093; set bmargin at screen 0.3631
set title "comb" noenhanced
set xrange [4.790:13.607]; set xtics 2; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [4.087:15.027]; set ytics 2; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::96::100 using 3:5:6 with filledcurves fc '#000000' fs transparent solid 0.16 noborder, \
     data every ::91::95 using 3:5:6 with filledcurves fc '#009E73' fs transparent solid 0.16 noborder, \
     data every ::86::90 using 3:5:6 with filledcurves fc '#0072B2' fs transparent solid 0.16 noborder, \
     data every ::81::85 using 3:5:6 with filledcurves fc '#E69F00' fs transparent solid 0.16 noborder, \
     data every ::81::85 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::81::85 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::86::90 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::86::90 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::91::95 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::91::95 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::96::100 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::96::100 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.6294; set rmargin at screen 0.9765
set tmargin at screen 0.5093; set bmargin at screen 0.3631
set title "orthostack" noenhanced
set xrange [1.309:6.253]; set xtics 1; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [0.877:3.123]; set ytics 1; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::116::120 using 3:5:6 with filledcurves fc '#000000' fs transparent solid 0.16 noborder, \
     data every ::101::105 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::101::105 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::106::110 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::106::110 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::111::115 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::111::115 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::116::120 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::116::120 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.1294; set rmargin at screen 0.4765
set tmargin at screen 0.2786; set bmargin at screen 0.1324
set title "orthotube" noenhanced
set xrange [1.556:11.037]; set xtics 2; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [0.988:41.597]; set ytics 8; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::136::140 using 3:5:6 with filledcurves fc '#000000' fs transparent solid 0.16 noborder, \
     data every ::131::135 using 3:5:6 with filledcurves fc '#009E73' fs transparent solid 0.16 noborder, \
     data every ::126::130 using 3:5:6 with filledcurves fc '#0072B2' fs transparent solid 0.16 noborder, \
     data every ::121::125 using 3:5:6 with filledcurves fc '#E69F00' fs transparent solid 0.16 noborder, \
     data every ::121::125 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::121::125 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::126::130 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::126::130 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::131::135 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::131::135 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::136::140 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::136::140 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.6294; set rmargin at screen 0.9765
set tmargin at screen 0.2786; set bmargin at screen 0.1324
set title "towers" noenhanced
set xrange [1.664:8.243]; set xtics 2; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [2.045:14.125]; set ytics 4; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data every ::156::160 using 3:5:6 with filledcurves fc '#000000' fs transparent solid 0.16 noborder, \
     data every ::151::155 using 3:5:6 with filledcurves fc '#009E73' fs transparent solid 0.16 noborder, \
     data every ::146::150 using 3:5:6 with filledcurves fc '#0072B2' fs transparent solid 0.16 noborder, \
     data every ::141::145 using 3:5:6 with filledcurves fc '#E69F00' fs transparent solid 0.16 noborder, \
     data every ::141::145 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::141::145 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::146::150 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::146::150 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::151::155 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::151::155 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::156::160 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::156::160 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

unset border; unset tics; unset grid; unset title; unset xlabel; unset ylabel
set lmargin at screen 0; set rmargin at screen 1; set bmargin at screen 0; set tmargin at screen 1
set key at screen 0,0.0723 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#E69F00' lw 1 dt solid pt 5 ps 0.5 title "epsilon" noenhanced, \
     keyentry with linespoints lc '#0072B2' lw 1 dt (8,4) pt 7 ps 0.45 title "delta" noenhanced, \
     keyentry with linespoints lc '#009E73' lw 1 dt (8,3,2,3) pt 9 ps 0.5 title "delta-caps" noenhanced, \
     2 notitle
set key at screen 0.53,0.0723 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#000000' lw 1 dt (2,3) pt 13 ps 0.3 title "linear" noenhanced, \
     keyentry with points lc '#555555' pt 7 ps 0.36 title 'filled: net verified', \
     keyentry with points lc '#555555' pt 6 ps 0.36 title 'hollow: counted only', \
     2 notitle
unset multiplot
unset output
}
