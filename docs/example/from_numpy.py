import numpy as np
import orthounfold as ou

voxels = np.ones((5, 5, 2), dtype=bool)  # A slab,
voxels[1:4, 1:4, :] = False              # with a hole through it
voxels[0, :, 1] = False                  # and a step.

solid = ou.Solid.from_voxels(voxels)
net = ou.unfold(solid, "grid")
verdict = ou.verify(solid, net)
print(solid.genus, verdict.valid, verdict.refinement)  # 1 True 1
net.save("frame.png")
