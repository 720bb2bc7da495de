// A field's refinement names the count of a readonly list, which shrinks.
using Refine;

namespace Cases.Traps.IndexOfReadonlyList;

[Verify]
public sealed class Menu
{
    private readonly List<int> _items = [1];
    [IndexOf(nameof(_items))] private int _selected; //~ REF010|REF008|REF002
    public void Clear() => _items.Clear();
    public int Current() => _items[_selected];
}

#if WITNESS
public static class Witness
{
    public static void Run() { var m = new Menu(); m.Clear(); m.Current(); }
}
#endif
