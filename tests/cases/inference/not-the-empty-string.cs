using Refine;

namespace Cases.Inference.NotTheEmptyString;

[Verify]
public static class Names
{
    public static char ByPattern(string name) => name is "" ? ' ' : name[0];
    public static char ByEquals(string name) => name == "" ? ' ' : name[0];
    public static char ByEmpty(string name) => name != string.Empty ? name[0] : ' ';
    public static char BySwitch(string name) => name switch { "" => ' ', _ => name[0] };
}
