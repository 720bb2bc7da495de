using Refine;

namespace Cases.Library.GuidFormatLength;

[Verify]
public static class Ids
{
    public static string ShortId() => Guid.NewGuid().ToString("N").Substring(0, 8);
}
