// A refined field is passed by reference to a method that stores a bad value and throws.
using Refine;

namespace Cases.Traps.RefFieldThenThrow;

[Verify]
public sealed class Pager
{
    [Positive] private int _size = 1;
    private static void Read(string s, ref int size) { size = s.Length; if (size == 0) throw new FormatException(); }
    public void Load(string s) => Read(s, ref _size); //~ REF002
    public int Pages(int n) => n / _size;
}

#if WITNESS
public static class Witness
{
    public static void Run() { var p = new Pager(); try { p.Load(""); } catch (FormatException) { } p.Pages(1); }
}
#endif
