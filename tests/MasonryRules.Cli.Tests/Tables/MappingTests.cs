namespace MasonryRules.Cli.Tests.Tables;

public class MappingTests : TableTestBase
{
    private const string Command = "batch ec6@2005/shear ~/forces.csv f_vk0=0.2MPa f_b=10MPa gamma_M=2.5";
    private const string Sized = Command + " t=200mm l_c=3m";
    private const string Loads = "--map N=-P --map V=abs(V2)";

    private const string Forces = """
        TABLE:  Pier Forces,,,,,
        Story,Pier,Output Case,P,V2,T
        ,,,kN,kN,kN-m
        L1,W1,C1,-260,40,1
        L1,W2,C1,-300,35,1
        L1,W1,C2,-120,-75,1
        L2,W1,C1,-100,10,1

        """;

    public MappingTests() => Put("forces.csv", Forces);

    [Theory]
    [InlineData("N=-P")]
    [InlineData("N=-$D")]
    [InlineData("\"N=-'P [kN]'\"")]
    [InlineData("\"N=if P < 0 then 0<kN> - P else 0\"")]
    [InlineData("\"N=-P * T / 1000<N*m>\"")]
    public void A_formula_takes_each_column_in_its_unit(string map) =>
        Assert.Equal("W1 fail 1.116; W2 pass 0.3646", Verdicts($"{Sized} --map {map} --map V=abs(V2) --group Pier", "Pier"));

    [Theory]
    [InlineData("--map N=-PP", "MR560")]
    [InlineData("--map N=-P --ignore Remarks", "MR560")]
    [InlineData("--map N=-P --group Wall", "MR560")]
    [InlineData("--map \"N=Axial force\"", "no column is titled 'Axial force'")]
    [InlineData("--map Nn=P", "MR562")]
    [InlineData("--map N=P*P", "MR302: --map \"N=P*P\": 'N' should be a force")]
    [InlineData("--map N=T", "MR534")]
    [InlineData("--map N=-", "MR102")]
    [InlineData("--map \"N=1 let x = 2\"", "MR563")]
    [InlineData("--map N=P --map N=-P", "MR507")]
    [InlineData("--map N", "MR609")]
    [InlineData("--map N=P/0", "MR566: Row 4")]
    [InlineData("--map N=-P --on Pier", "--join")]
    public void A_mapping_that_is_wrong_is_refused(string options, string said)
    {
        var run = Run($"{Sized} --map V=abs(V2) {options}");
        Assert.Equal(2, run.Status);
        Assert.Contains(said, run.Messages);
    }

    [Fact]
    public void A_title_that_stands_twice_is_named_by_its_letter()
    {
        Put("forces.csv", Forces.Replace(",T", ",P"));
        Assert.Matches(@"MR561.*\n.*\$D or \$F", Run($"{Sized} {Loads}").Messages);
    }

    [Fact]
    public void A_formula_can_give_a_choice()
    {
        Put("t.csv", $"{Titles},framed\nA,14,4,2.5,3,8,1,yes\nB,14,4,2.5,3,8,1,no");
        var rows = Rows($"batch {Shear} ~/t.csv --map \"kind=if framed then confined else interior\"");
        Assert.Equal(["pass", "out-of-scope"], rows.Select(row => (string?)row["verdict"]));
    }

    [Fact]
    public void A_formula_can_give_a_count_a_share_and_a_condition()
    {
        Put(
            "own/a.rules",
            "code own edition 1\nprovision p\n  input n : count\n  input share : %\n  input held : bool\n  let x = if held then n * share else 0\nend\n"
        );
        Put("t.csv", "bars,a [cm],b [m]\n2,50,2\n2,500,2\n1.25,50,2");
        var rows = Rows("batch own@1/p ~/t.csv --rules ~/own --map n=2*bars --map share=a/b --map held=a<b");
        Assert.Equal(["computed", "computed", "error"], rows.Select(row => (string?)row["verdict"]));
        Assert.Equal([100, 0, null], rows.Select(row => (double?)row["x [%]"]));
    }

    [Fact]
    public void Several_columns_make_a_group() =>
        Assert.Equal("L1 fail 1.116; L1 pass 0.3646; L2 pass 0.1562", Verdicts($"{Sized} {Loads} --group Story --group Pier"));

    [Theory]
    [InlineData("L1,W2,C2,n/a,5,1", "W1 fail 1.116; W2 error", "MR512: Row 8, column D")]
    [InlineData("L1,W2,C2,,5,1", "W1 fail 1.116; W2 error", "MR536: Row 8, column D")]
    [InlineData("L1,,C2,-100,5,1", "W1 fail 1.116; W2 pass 0.3646;  error", "MR565: Row 8, column B")]
    [InlineData("L1,W2,C2,50,5,1", "W1 fail 1.116; W2 fail", "2 walls: 2 fail.")]
    [InlineData("L1,W2,C2,-30000,5,1", "W1 fail 1.116; W2 out-of-scope", "1 fail, 1 out of scope")]
    public void No_load_case_is_lost_behind_another(string line, string verdicts, string said)
    {
        Put("forces.csv", Forces + line);
        Assert.StartsWith(verdicts, Verdicts($"{Sized} {Loads} --group Pier", "Pier"));
        Assert.Contains(said, Run($"{Sized} {Loads} --group Pier").Messages);
    }

    [Fact]
    public void Each_edition_has_its_own_worst_load_case()
    {
        Put("own/1/a.rules", "code own edition 1\nprovision p\n  input x : number\n  check c = x <= 10\nend\n");
        Put("own/2/a.rules", "code own edition 2\nprovision p\n  input x : number\n  check c = 4 <= x\nend\n");
        Put("t.csv", "wall,x\nA,2\nA,8");
        var row = Assert.Single(Rows("compare own@1/p own@2/p --cases ~/t.csv --rules ~/own --group wall"));
        Assert.Equal((0.8, 2, 2), ((double)row["old utilisation"]!, (double)row["new utilisation"]!, (int)row["x"]!));
    }

    [Theory]
    [InlineData("Pier;t (cm);l_c (m)\nW2;20;1,5\nw1;40;3", "", "W1 pass 0.651; W2 pass 0.4861")]
    [InlineData("Muro;t (cm);l_c (mm)\nW2;20,0;1.500\nW1;40;3.000", "--on Pier=Muro", "W1 pass 0.651; W2 pass 0.4861")]
    [InlineData("Story,Pier,t (cm),l_c (m)\nL1,W1,40,3\nL1,W2,20,3\nL2,W1,10,0.5", "", "W1 pass 0.7692; W2 pass 0.3646")]
    public void Sizes_come_from_a_second_table(string sizes, string on, string verdicts)
    {
        Put("sizes.csv", sizes);
        Assert.Equal(verdicts, Verdicts($"{Command} {Loads} --group Pier --join ~/sizes.csv {on}", "Pier"));
    }

    [Theory]
    [InlineData("Muro,t (cm),l_c (m)\nW1,20,3", "MR564")]
    [InlineData("Pier,t (cm),l_c (m)\nW1,20,3", "MR567: Row 5, column B: sizes.csv has no row for 'W2'")]
    [InlineData("Pier,t (cm),l_c (m)\nW1,20,3\nW2,20,3\nW2,30,3", "MR568: Row 5")]
    [InlineData("Pier,t (cm),l_c (m)\nW1,20,3\nW2,x,3", "MR512: Row 5, column sizes.csv!B3")]
    [InlineData("Pier,t (cm),l_c (m)\nW1,20,3\nW2,20,2,5", "MR538: Row 5, column sizes.csv!3")]
    [InlineData("Pier,t (cm),l_c (m)\nW1,20,3\nW2,20,3\nW7,20,3", "they are not checked: 'W7'")]
    public void A_join_says_what_it_could_not_match(string sizes, string said)
    {
        Put("sizes.csv", sizes);
        Assert.Contains(said, Run($"{Command} {Loads} --join ~/sizes.csv").Messages);
    }

    [Fact]
    public void A_saved_mapping_gives_the_same_result_and_can_be_added_to()
    {
        var first = Run($"{Sized} {Loads} --group Pier --ignore T --save-mapping ~/m.json");
        Assert.Equal(first, Run($"{Sized} --mapping ~/m.json"));

        Assert.Contains("MR608", Run($"{Sized} --mapping ~/m.json -o ~/m.json").Messages);

        // The saved T is not this table's t.
        Put("forces.csv", "Pier,P [kN],V2 [kN],V3 [kN],t [mm]\nW1,-120,-75,6.72,200");
        Assert.Equal("W1 pass 0.1", Verdicts($"{Command} l_c=3m --mapping ~/m.json --map V=V3"));
    }

    [Theory]
    [InlineData("{}", "MR570")]
    [InlineData(" ", "MR570")]
    [InlineData("""{"format": "masonry-mapping/2"}""", "MR570")]
    [InlineData("""{"format": "masonry-mapping/1", "groups": ["Pier"]}""", "MR571")]
    [InlineData("""{"format": "masonry-mapping/1", "group": "Pier"}""", "MR571")]
    public void A_file_that_is_no_mapping_is_neither_read_nor_replaced(string text, string code)
    {
        Put("m.json", text);
        Assert.Contains(code, Run($"{Sized} --mapping ~/m.json").Messages);
        Assert.Contains("MR572", Run($"{Sized} {Loads} --save-mapping ~/m.json").Messages);
        Assert.Equal(text, File.ReadAllText(At("m.json")));
    }

    [Fact]
    public void A_load_that_is_read_with_an_analysis_program_s_sign_is_pointed_out() =>
        Assert.Contains(
            "--map \"P=-P\"",
            Run($"batch {Shear} ~/forces.csv t=14cm L=3m H=2.5m v_m=3kg/cm2 --map V_u=abs(V2)").Messages
        );
}
