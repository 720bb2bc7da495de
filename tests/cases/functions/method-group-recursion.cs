using Refine;
namespace Cases.Functions.MethodGroupRecursion;
public sealed record Folder(int Size, Folder[] Children);
[Verify]
public static class C
{
    public static int Total(Folder f) => f.Size + f.Children.Sum(Total);
}
