// A MemoryStream writes the array that it was made from.
using Refine;

namespace Cases.Traps.StreamWritesBuffer;

[Verify] public static class C { public static int Go() { byte[] a = [1]; var m = new MemoryStream(a); var w = new BinaryWriter(m); a[0] = 1; w.Write((byte)0); return 10 / a[0]; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
