KBUILD_DEFCONFIG := defconfig
