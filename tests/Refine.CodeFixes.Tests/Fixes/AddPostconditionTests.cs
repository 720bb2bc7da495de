namespace Refine.CodeFixes.Tests;

public sealed class AddPostconditionTests
{
    [Fact]
    public Task A_callee_in_another_file_gets_the_postcondition_and_the_using()
    {
        var test = new Lightbulb();
        test.TestState.Sources.Add(Sources.InClass("public int F(int n) { int size = Sizes.Of(n); return n / {|REF004:size|}; }"));
        test.TestState.Sources.Add("// Sizes.\r\n\r\n/// <summary>Sizes.</summary>\r\npublic static class Sizes\r\n{\r\n\t/// <summary>One.</summary>\r\n\tpublic static int Of(int n) { return n > 9 ? 9 : 1; }\r\n}\r\n");
        test.FixedState.Sources.Add(Sources.InClass("public int F(int n) { int size = Sizes.Of(n); return n / size; }"));
        test.FixedState.Sources.Add("// Sizes.\r\n\r\nusing Refine;\r\n\r\n/// <summary>Sizes.</summary>\r\npublic static class Sizes\r\n{\r\n\t/// <summary>One.</summary>\r\n\t[return: NonZero]\r\n\tpublic static int Of(int n) { return n > 9 ? 9 : 1; }\r\n}\r\n");
        return test.RunAsync();
    }

    [Fact]
    public Task A_postcondition_speaks_of_the_callees_own_parameters() => Lightbulb.Fixes(
        "public virtual int Pick([NonEmpty] int[] from) { return 0; }\npublic int F([NonEmpty] int[] a) => a[{|REF003:Pick(a)|}];",
        "[return: IndexOf(nameof(from))]\npublic virtual int Pick([NonEmpty] int[] from) { return 0; }\npublic int F([NonEmpty] int[] a) => a[Pick(a)];");

    [Fact]
    public Task A_field_is_refined_along_with_the_parameter_stored_in_it() => Lightbulb.Fixes(
        "private readonly int _size;\npublic C(int size) => _size = size;\npublic int F(int n) => n / {|REF004:_size|};",
        "[NonZero]\nprivate readonly int _size;\npublic C([NonZero] int size) => _size = size;\npublic int F(int n) => n / _size;");

    [Theory]
    [InlineData("public virtual int Size() { return 0; }\npublic int F(int n) => n / {|REF004:Size()|};")]
    [InlineData("private int _size = 1;\npublic void Shrink() => _size--;\npublic int F(int n) => n / {|REF004:_size|};")]
    public Task Is_not_offered_if_the_callee_or_a_store_breaks_it(string members) => Lightbulb.DoesNotOffer("Add [", members);
}
