using System.Text;
using Refine;

namespace Cases.Library.BuilderTrailingSeparator;

[Verify]
public static class Joining
{
    public static string List([NonEmpty] string[] names)
    {
        var text = new StringBuilder();
        foreach (string name in names) text.Append(name).Append(", ");
        return text.ToString(0, text.Length - 2);
    }

    public static string Query(string key, int value)
    {
        var text = new StringBuilder("?");
        text.Append($"{key}={value}&");
        return text.Remove(text.Length - 1, 1).ToString();
    }
}
